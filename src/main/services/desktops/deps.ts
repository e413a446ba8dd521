import type { Desktop, Template } from "../../../common/model";
import type { IsardApi } from "../../isardvdi/api";
import type { Storage } from "../../system/storage";
import type { Selector } from "../names/selector";
import type { DesktopFinder } from "./finder";
import type { Power } from "./power";

/** What the actions on the user's own desktops need. */
export interface DesktopDeps {
  api: IsardApi;
  /** The server's host name, for prompts. */
  host: string;
  desktops: Selector<Desktop>;
  finder: DesktopFinder;
  templates: Selector<Template>;
  power: Power;
  storage: Pick<Storage, "locked">;
}
