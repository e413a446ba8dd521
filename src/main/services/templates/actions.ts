import { create, deleteTemplate, edit } from "./create-edit-delete";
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
};
