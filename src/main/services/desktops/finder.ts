import type { Desktop, Named } from "../../../common/model";
import type { Ref, SelectOptions } from "../names/selector";
import type { OperationContext } from "../operations/operation-context";

/** Desktops of a class. With no students named, it means those of all the students, and none of the teachers'. */
export interface ClassStudents {
  class: Ref;
  students?: readonly string[];
  machines?: readonly string[];
}

/** One desktop: the user's own by name, a student's through its class, or either by id. */
export type DesktopRef = Ref | ClassStudents;

/** A desktop that was found. A student's has the student in its `name`, so that messages say whose it is. */
export interface FoundDesktop extends Desktop {
  inClass?: { classId: string; desktopName: string; student: Named; username: string | null; machine: string };
}

/** Finds the desktop that an action on one desktop is about. */
export interface DesktopFinder {
  one(ref: DesktopRef, options: SelectOptions<Desktop>, ctx: OperationContext): Promise<FoundDesktop>;
  /** The desktop as the server lists it now. */
  reload(desktop: FoundDesktop, ctx: OperationContext): Promise<FoundDesktop>;
}
