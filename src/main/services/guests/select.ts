import type { Desktop, Named, SchoolClass } from "../../../common/model";
import { selectClassStudents } from "../classes/desktop-finder";
import type { ClassStudents } from "../desktops/finder";
import type { Selection } from "../names/selector";
import type { OperationContext } from "../operations/operation-context";
import type { GuestsDeps } from "./deps";
import { collectionFolders, folderNames } from "./folder-names";

export type GuestSelection = { desktops: Selection } | ClassStudents;

/** A selected desktop. In a class its `name` is the student's, so that messages tell the desktops apart. */
export interface GuestTarget extends Desktop {
  desktopName: string;
  student: Named | null;
  /** The student's user name. It is null outside a class, and where the server does not give it. */
  username: string | null;
  /** Which of a student's desktops it is: the key in the lab file, or else the desktop's name. */
  machine: string;
  /** What marks its lines in a report: the desktop's name, or the student's user name. */
  label: string;
  /** The label for `--json`. See `ClassDesktop`. */
  usernameLabel: string;
  /** The name of the local folder for its files. It does not depend on which other guests were selected. */
  folder: string;
  /** Its folder in a collection: `STUDENT`, or `STUDENT/MACHINE` in a class where students have several desktops. */
  collectionFolder: string;
}

export interface SelectedGuests<Guest = GuestTarget> {
  guests: Guest[];
  /** Whether the user named one desktop, without a glob. It depends on what was typed, never on how many matched. */
  single: boolean;
  /** The class of the guests, where a class was selected. */
  schoolClass?: SchoolClass;
}

/** Resolves a selection. A name that matches nothing is thrown, so that nothing is done on a part of what was meant. */
export function selectGuests(
  deps: GuestsDeps,
  selection: GuestSelection,
  ctx: OperationContext,
): Promise<SelectedGuests> {
  return "class" in selection ? selectInClass(deps, selection, ctx) : selectOwn(deps, selection.desktops, ctx);
}

async function selectOwn(deps: GuestsDeps, selection: Selection, ctx: OperationContext): Promise<SelectedGuests> {
  let folders = new Map<string, string>();
  const selector = deps.desktops.narrow((all) => {
    folders = folderNames(all.map(({ id, name }) => ({ id, label: name })));
    return all;
  });
  const { items, misses, single } = await selector.many(selection, { accept: "substring" }, ctx);
  if (misses[0]) throw misses[0].error;
  const guests = items.map((desktop) => {
    const { id, name } = desktop;
    const folder = folders.get(id) ?? id;
    const names = {
      desktopName: name,
      machine: name,
      label: name,
      usernameLabel: name,
      folder,
      collectionFolder: folder,
    };
    return { ...desktop, ...names, student: null, username: null };
  });
  return { guests, single };
}

async function selectInClass(
  deps: GuestsDeps,
  selection: ClassStudents,
  ctx: OperationContext,
): Promise<SelectedGuests> {
  const { schoolClass, all, selected } = await selectClassStudents(deps, selection, "substring", ctx);
  const others = all.filter(({ teacher }) => !teacher);
  // The teachers' desktops come last, so that they never take a name from a student.
  const ordered = [...others, ...all.filter(({ teacher }) => teacher)];
  const folders = folderNames(ordered.map(({ id, usernameLabel }) => ({ id, label: usernameLabel })));
  const hasSeveralEach = new Set(all.map(({ student }) => student.id)).size < all.length;
  const inCollection = collectionFolders(ordered, hasSeveralEach);
  const guests = selected.map((desktop) => {
    const { id, name, student, machine } = desktop;
    return {
      ...desktop,
      name: hasSeveralEach ? `${student.name} (${machine})` : student.name,
      desktopName: name,
      folder: folders.get(id) ?? id,
      collectionFolder: inCollection.get(id) ?? id,
    };
  });
  return { guests, single: false, schoolClass };
}
