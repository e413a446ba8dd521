import { create, deleteClasses, sync, waitUntilCreated } from "./create-and-delete";
import { links } from "./links";
import { get, list, runningDesktop, show, watch } from "./list-and-show";
import { coTeachers, roster } from "./membership";
import { extend, hide, reset, resetMany, restart, start, stop, unhide } from "./start-and-stop";

/** The actions on a teacher's classes, as `account.classes` offers them. */
export const classActions = {
  list,
  get,
  show,
  watch,
  runningDesktop,
  create,
  waitUntilCreated,
  sync,
  delete: deleteClasses,
  start,
  stop,
  restart,
  extend,
  hide,
  unhide,
  reset,
  resetMany,
  roster,
  coTeachers,
  links,
};
