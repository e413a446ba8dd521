import { create, deleteTemplate, edit } from "./create-edit-delete";
import type { convertToDesktop, duplicate } from "./duplicate-and-convert";
import { getSettings, list, listSettings } from "./list";
import { getAudience, share } from "./share";
import { waitUntilReady } from "./wait";

/** The actions on templates, as `account.templates` offers them. */
export const templateActions = {
  list,
  getSettings,
  listSettings,
  create,
  waitUntilReady,
  edit,
  delete: deleteTemplate,
  getAudience,
  share,
  // These load on demand, since every command loads this list.
  duplicate: async (...args: Parameters<typeof duplicate>) =>
    (await import("./duplicate-and-convert")).duplicate(...args),
  convertToDesktop: async (...args: Parameters<typeof convertToDesktop>) =>
    (await import("./duplicate-and-convert")).convertToDesktop(...args),
};
