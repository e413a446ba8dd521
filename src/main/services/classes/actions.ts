import { create, deleteClass, sync, waitUntilCreated } from "./create-and-delete";
import { links } from "./links";
import { get, list, runningDesktop, show } from "./list-and-show";
import { coTeachers, roster } from "./membership";
import { hide, reset, start, stop, unhide } from "./start-and-stop";

/** The actions on a teacher's classes, as `account.classes` offers them. */
export const classActions = {
  list,
  get,
  show,
  runningDesktop,
  create,
  waitUntilCreated,
  sync,
  delete: deleteClass,
  start,
  stop,
  hide,
  unhide,
  reset,
  roster,
  coTeachers,
  links,
};
