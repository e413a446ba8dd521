import type { SchoolClass, Template } from "../../../common/model";
import type { IsardApi } from "../../isardvdi/api";
import type { Power } from "../desktops/power";
import type { Selector } from "../names/selector";
import type { ClassCreation } from "./class-creation";
import type { ClassDesktops } from "./class-desktops";

/** What the actions on a teacher's classes need. */
export interface ClassDeps {
  api: IsardApi;
  /** The server's host name, for prompts. */
  host: string;
  classes: Selector<SchoolClass>;
  classDesktops: ClassDesktops;
  creation: ClassCreation;
  templates: Selector<Template>;
  power: Power;
}
