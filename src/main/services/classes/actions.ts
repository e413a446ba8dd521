import { create, deleteClasses, sync, waitUntilCreated } from "./create-and-delete";
import { links } from "./links";
import { get, list, runningDesktop, show, watch } from "./list-and-show";
import { coTeachers, roster } from "./membership";
import { extend, hide, reset, resetMany, restart, start, stop, unhide } from "./start-and-stop";
import type { setStudentVisibility } from "./student-visibility";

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
  setStudentVisibility: async (...args: Parameters<typeof setStudentVisibility>) =>
    (await import("./student-visibility")).setStudentVisibility(...args),
  reset,
  resetMany,
  roster,
  coTeachers,
  links,
};
