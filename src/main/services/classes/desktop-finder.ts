import { IsardError, isIsardError } from "../../../common/errors";
import type { Desktop, SchoolClass } from "../../../common/model";
import { studentTitle } from "../../../common/names/students";
import type { ClassStudents, DesktopFinder, DesktopRef, FoundDesktop } from "../desktops/finder";
import type { Watcher } from "../live-data/types";
import type { MatchStrictness } from "../names/resolve";
import { type SelectOptions, Selector } from "../names/selector";
import type { OperationContext } from "../operations/operation-context";
import { runOnMany } from "../operations/run-on-many";
import { selectStudents } from "./class-desktops";
import type { ClassDeps } from "./deps";
import type { ClassDesktop } from "./labels";

type ClassLists = Pick<ClassDeps, "classes" | "classDesktops">;

export interface ClassSelectionResult {
  schoolClass: SchoolClass;
  all: ClassDesktop[];
  /** There is at least one. */
  selected: ClassDesktop[];
}

/** Resolves `--deployment`, `--student` and `--machine`. A teacher's desktop is selected only by name. */
export async function selectClassStudents(
  { classes, classDesktops }: ClassLists,
  { class: ref, students = [], machines }: ClassStudents,
  accept: MatchStrictness,
  ctx: OperationContext,
): Promise<ClassSelectionResult> {
  const schoolClass = await classes.one(ref, { accept }, ctx);
  const all = await classDesktops.list(schoolClass, ctx);
  const offered = students.length > 0 ? all : all.filter(({ teacher }) => !teacher);
  const selected = await selectStudents(offered, { students, machines, accept }, ctx);
  if (selected.length === 0) throw new IsardError("class-empty", { name: schoolClass.name });
  return { schoolClass, all, selected };
}

/** Finds a desktop among the user's own, or in the classes that they teach. */
export class OwnOrStudentFinder implements DesktopFinder {
  /** The class of each student's desktop that was searched for, by desktop id. */
  private readonly classIds = new Map<string, string>();

  constructor(private readonly deps: ClassLists & { desktops: Selector<Desktop>; watcher: Watcher }) {}

  async one(ref: DesktopRef, options: SelectOptions<Desktop>, ctx: OperationContext): Promise<FoundDesktop> {
    if ("class" in ref) return this.inClass(ref, options, ctx);
    try {
      return await this.deps.desktops.one(ref, options, ctx);
    } catch (error) {
      if (!("id" in ref) || !isIsardError(error, "desktop-unlisted")) throw error;
      const classId = await this.findClassId(ref.id, ctx);
      if (!classId) throw error;
      return this.byId(classId, ref.id, ctx);
    }
  }

  reload({ id, inClass }: FoundDesktop, ctx: OperationContext): Promise<FoundDesktop> {
    return inClass ? this.byId(inClass.classId, id, ctx) : this.deps.desktops.get(id, ctx);
  }

  private async inClass(ref: ClassStudents, options: SelectOptions<Desktop>, ctx: OperationContext) {
    // A typo is never taken, since student01 and student10 are two people.
    const accept = options.accept === "typo" ? "substring" : options.accept;
    const { schoolClass, selected } = await selectClassStudents(this.deps, ref, accept, ctx);
    const found = selected.map((desktop) => toFound(schoolClass, desktop));
    if (found.length === 1 && found[0]) return found[0];
    if (ref.students?.length || !ctx.prompter?.canAsk) {
      const labels = found.map(({ name }) => name).join(", ");
      throw new IsardError("class-one-desktop-needed", { count: found.length, name: schoolClass.name, labels });
    }
    const picker = new Selector({ noun: "student", list: async () => found, hint: ({ state }) => state });
    return this.reload(await picker.one({ name: undefined }, options, ctx), ctx);
  }

  private async byId(classId: string, id: string, ctx: OperationContext): Promise<FoundDesktop> {
    const schoolClass = await this.deps.classes.get(classId, ctx);
    const desktop = (await this.deps.classDesktops.list(schoolClass, ctx)).find((each) => each.id === id);
    if (!desktop) throw new IsardError("desktop-unlisted");
    return toFound(schoolClass, desktop);
  }

  /** Looks through every class, since the server has no route from a desktop to its class. A student has no classes. */
  private async findClassId(desktopId: string, { signal }: OperationContext): Promise<string | undefined> {
    if (this.classIds.has(desktopId)) return this.classIds.get(desktopId);
    const classes = await this.deps.classes.list({ signal }).catch((error: unknown) => {
      if (isIsardError(error, "teachers-only")) return [];
      throw error;
    });
    const run = async ({ id, deployments }: SchoolClass): Promise<void> => {
      for (const deployment of deployments) {
        const desktops = await this.deps.watcher.classDesktops(deployment.id).refresh(signal);
        for (const desktop of desktops) this.classIds.set(desktop.id, id);
      }
    };
    const failure = (await runOnMany(classes, { run }, { signal })).find((outcome) => !outcome.ok);
    if (failure && !this.classIds.has(desktopId)) throw failure.error;
    return this.classIds.get(desktopId);
  }
}

function toFound({ id: classId, machines }: SchoolClass, desktop: ClassDesktop): FoundDesktop {
  const { name: desktopName, student, username, machine } = desktop;
  const name = machines.length > 1 ? `${studentTitle(desktop)} / ${machine}` : studentTitle(desktop);
  return { ...desktop, name, inClass: { classId, desktopName, student, username, machine } };
}
