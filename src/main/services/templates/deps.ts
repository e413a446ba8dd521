import type { Desktop, Template } from "../../../common/model";
import type { IsardApi } from "../../isardvdi/api";
import type { Selector } from "../names/selector";

/** What the actions on templates need. */
export interface TemplateDeps {
  api: IsardApi;
  /** The server's host name, for prompts. */
  host: string;
  /** The templates that a desktop can be made from. */
  templates: Selector<Template>;
  desktops: Selector<Desktop>;
}
