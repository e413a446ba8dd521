import { IsardError, isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { SchoolClass } from "../../../common/model";
import { desktopTitle } from "../../../common/names/students";
import { type Outcome, requireAll } from "../../../common/outcomes";
import { isOff, isRunning } from "../../../common/states";
import { resetDetails } from "../desktops/delete-and-reset";
import type { Power, StartManyOptions } from "../desktops/power";
import type { WaitOptions } from "../desktops/state-reader";
import { listNames, type MatchStrictness } from "../names/resolve";
import { acceptBeforePrompt, type Ref } from "../names/selector";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { runOnMany } from "../operations/run-on-many";
import { changeOnce } from "../operations/send-once";
import { type StudentFilter, selectStudents } from "./class-desktops";
import type { ClassDeps } from "./deps";
import { forEachDeployment } from "./for-each-deployment";
import { type ClassDesktop, namedByLabel } from "./labels";
import { type ClassSelection, selectClasses } from "./selector";

// Desktops are started and stopped one by one: the server's routes for a whole class hide failures, and cut the power.

/** What became of one desktop of a class. Its item is named by its label. */
export type ClassOutcome = Outcome<ClassDesktop, ClassDesktop>;

type DesktopSelection = ClassSelection & StudentFilter;
type ClassStopOptions = ConfirmOptions & WaitOptions & { wait?: boolean };

export async function start(
  deps: ClassDeps,
  input: DesktopSelection & StartManyOptions,
  ctx: OperationContext,
): Promise<ClassOutcome[]> {
  const { desktops } = await selectDesktops(deps, input, "typo", ctx);
  return (await deps.power.startMany(desktops, input, ctx)).map(forTeacher);
}

/** Shuts the desktops of classes down. It asks first, unless only some students are selected. */
export async function stop(
  deps: ClassDeps,
  input: DesktopSelection & ClassStopOptions,
  ctx: OperationContext,
): Promise<ClassOutcome[]> {
  const { name, desktops } = await selectDesktops(deps, input, "substring", ctx);
  if (!input.students?.length && !input.confirmed) {
    const question = input.machines?.length
      ? msg("class-stop-machine-question", { name, machines: input.machines.join(", ") })
      : msg("class-stop-question", { name });
    await confirmDestructive({ question, details: [msg("class-stop-loses-work")] }, input, ctx);
  }
  return deps.power.stopMany(desktops, input, ctx);
}

/** Shuts desktops down and starts them again. Unless students are named, it takes only the running ones, and asks first. */
export async function restart(
  deps: ClassDeps,
  input: DesktopSelection & StartManyOptions & ConfirmOptions,
  ctx: OperationContext,
): Promise<ClassOutcome[]> {
  const { name, desktops } = await selectDesktops(deps, input, "substring", ctx);
  const chosen = input.students?.length ? desktops : desktops.filter(isRunning);
  if (!input.students?.length && !input.confirmed && chosen.length > 0) {
    const question = msg("class-restart-question", { name, count: chosen.length });
    await confirmDestructive({ question, details: [msg("class-stop-loses-work")] }, input, ctx);
  }
  const startAgain = async (stopped: ClassDesktop[]): Promise<ClassOutcome[]> =>
    (await deps.power.startMany(stopped, input, ctx)).map(forTeacher);
  return afterShutdown(deps.power, chosen, startAgain, input, ctx);
}

/** Puts off the automatic shutdown. Unless students are named, it takes only the desktops that are running. */
export async function extend(deps: ClassDeps, input: DesktopSelection, ctx: OperationContext): Promise<ClassOutcome[]> {
  const { desktops } = await selectDesktops(deps, input, "typo", ctx);
  const run = async (desktop: ClassDesktop): Promise<ClassDesktop> => {
    if (!isRunning(desktop)) throw new IsardError("desktop-no-shutdown", { name: desktop.name });
    await deps.api.extendDesktop(desktop.id, ctx.signal);
    return desktop;
  };
  return runOnMany(input.students?.length ? desktops : desktops.filter(isRunning), { run }, ctx);
}

/** Asks, hides a class, then shuts its desktops down. The outcomes leave out those that were off all along. */
export async function hide(
  deps: ClassDeps,
  input: ClassStopOptions & { class: Ref; keepRunning?: boolean },
  ctx: OperationContext,
): Promise<{ schoolClass: SchoolClass; outcomes: ClassOutcome[] }> {
  const chosen = await deps.classes.one(input.class, { accept: "substring" }, ctx);
  if (!input.keepRunning && !input.confirmed) {
    const question = msg("class-hide-question", { name: chosen.name });
    await confirmDestructive({ question, details: [msg("class-hide-stops-desktops")] }, input, ctx);
  }
  // Hiding comes first, so that no student starts a desktop again behind the stop.
  const schoolClass = await setVisible(deps, chosen, false, ctx);
  const desktops = input.keepRunning ? [] : await deps.classDesktops.list(schoolClass, ctx);
  // Those that are off are included, so that a start that is still queued for them is dropped.
  const outcomes = await deps.power.stopMany(desktops.map(namedByLabel), input, ctx);
  return { schoolClass, outcomes: outcomes.filter((each) => !(each.ok && isOff(each.item) && isOff(each.value))) };
}

/** Shows a class to all its students, also to those from whom it was hidden one by one. */
export async function unhide(deps: ClassDeps, input: { class: Ref }, ctx: OperationContext): Promise<SchoolClass> {
  const chosen = await deps.classes.one(input.class, { accept: "substring" }, ctx);
  if (chosen.visible) {
    const { setDesktopsVisible } = await import("./student-visibility");
    requireAll(await setDesktopsVisible(deps, await deps.classDesktops.list(chosen, ctx), true, ctx));
  }
  return setVisible(deps, chosen, true, ctx);
}

/** Deletes the disk of one student's desktop, and makes it again from the template. */
export async function reset(
  { classes, classDesktops, power, host }: ClassDeps,
  input: ConfirmOptions & WaitOptions & StudentFilter & { class: Ref },
  ctx: OperationContext,
): Promise<ClassDesktop> {
  const accept = acceptBeforePrompt(input, ctx);
  const schoolClass = await classes.one(input.class, { accept }, ctx);
  const desktop = await classDesktops.one(schoolClass, { ...input, accept }, ctx);
  const student = desktopTitle(schoolClass, desktop);
  const question = msg("class-reset-question", { student, name: schoolClass.name, server: host });
  await confirmDestructive({ question, details: resetDetails(desktop) }, input, ctx);
  return power.reset(namedByLabel(desktop), input, ctx);
}

/** Resets every selected desktop. The teachers' own desktops are reset only if they are named. */
export async function resetMany(
  deps: ClassDeps,
  input: ConfirmOptions & WaitOptions & StudentFilter & { class: Ref },
  ctx: OperationContext,
): Promise<ClassOutcome[]> {
  const { power, host } = deps;
  const { name, desktops } = await selectDesktops(deps, input, acceptBeforePrompt(input, ctx), ctx);
  const chosen = input.students?.length ? desktops : desktops.filter(({ teacher }) => !teacher);
  if (chosen.length === 0) throw new IsardError("class-empty", { name });
  const question = msg("class-reset-many-question", { count: chosen.length, name, server: host });
  const running = chosen.filter((desktop) => !isOff(desktop)).length;
  const details = [
    msg("class-reset-loses-files", { names: listNames(chosen) }),
    ...(running > 0 ? [msg("class-shuts-down-first", { count: running })] : []),
  ];
  await confirmDestructive({ question, details }, input, ctx);
  const run = (desktop: ClassDesktop, each: OperationContext): Promise<ClassDesktop> =>
    power.reset(desktop, input, each);
  return afterShutdown(power, chosen, (stopped) => runOnMany(stopped, { run }, ctx), input, ctx);
}

/** The selected desktops, named by their labels, and the names of their classes as one text. */
async function selectDesktops(
  { classes, classDesktops }: ClassDeps,
  input: DesktopSelection,
  accept: MatchStrictness,
  ctx: OperationContext,
): Promise<{ name: string; desktops: ClassDesktop[] }> {
  const { items } = await selectClasses(classes, input, accept, ctx);
  const lists = await Promise.all(items.map((schoolClass) => classDesktops.list(schoolClass, ctx)));
  const selected = await selectStudents(lists.flat(), { ...input, accept }, ctx);
  const withClass = (desktop: ClassDesktop): ClassDesktop => ({
    ...desktop,
    name: `${desktop.className}/${desktop.label}`,
  });
  return {
    name: items.map(({ name }) => name).join(", "),
    desktops: selected.map(items.length > 1 ? withClass : namedByLabel),
  };
}

/** Shuts all the desktops down together, then gives those that have stopped to `next`. The others keep their failure. */
async function afterShutdown(
  power: Power,
  desktops: ClassDesktop[],
  next: (stopped: ClassDesktop[]) => Promise<ClassOutcome[]>,
  { timeoutSeconds }: WaitOptions,
  ctx: OperationContext,
): Promise<ClassOutcome[]> {
  const stops = await power.stopMany(desktops, { timeoutSeconds, wait: true }, ctx);
  const outcomes = await next(stops.flatMap((outcome) => (outcome.ok ? [outcome.value] : [])));
  return stops.map((stopped) => outcomes.find(({ item }) => item.id === stopped.item.id) ?? stopped);
}

/** The server can only toggle a deployment's visibility, so it is read first. */
async function setVisible(
  { api }: ClassDeps,
  schoolClass: SchoolClass,
  visible: boolean,
  ctx: OperationContext,
): Promise<SchoolClass> {
  const deployments = await forEachDeployment(schoolClass, async (deployment) => {
    const { id } = deployment;
    const isDone = async (): Promise<boolean> =>
      (await api.deployments(ctx.signal)).some((listed) => listed.id === id && listed.visible === visible);
    if (!(await isDone())) await changeOnce(() => api.toggleDeploymentVisibility(id, ctx.signal), isDone, ctx.signal);
    return { ...deployment, visible };
  });
  return { ...schoolClass, visible, deployments };
}

/** Replaces an error whose next step works only on the user's own desktops. */
function forTeacher(outcome: ClassOutcome): ClassOutcome {
  if (outcome.ok) return outcome;
  const { reason } = outcome.error.params;
  if (!isIsardError(outcome.error, "desktop-failed", "desktop-failed-because")) return outcome;
  const error = reason
    ? new IsardError("class-start-failed-because", { reason })
    : new IsardError("class-start-failed");
  return { ...outcome, error };
}
