import { create, deleteTemplate, edit, waitUntilReady } from "./create-edit-delete";
import { getSettings, list, listSettings } from "./list";
import { getAudience, share } from "./share";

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
