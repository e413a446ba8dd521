import { IsardError, isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Deployment } from "../../../common/model";
import { studentTitle } from "../../../common/names/students";
import type { Outcome } from "../../../common/outcomes";
import { isOff } from "../../../common/states";
import { resetDetails } from "../desktops/delete-and-reset";
import type { StartManyOptions } from "../desktops/power";
import type { WaitOptions } from "../desktops/state-reader";
import { acceptBeforePrompt, type Ref } from "../names/selector";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { changeOnce } from "../operations/send-once";
import type { StudentSelection } from "./class-desktops";
import type { ClassDeps } from "./deps";
import { type ClassDesktop, namedByLabel } from "./labels";

// Desktops are started and stopped one by one: the server's routes for a whole class hide failures, and cut the power.

/** What became of one desktop of a class. Its item is named by its label. */
export type ClassOutcome = Outcome<ClassDesktop, ClassDesktop>;

type ClassSelection = Pick<StudentSelection, "students"> & { class: Ref };
type ClassStopOptions = ConfirmOptions & WaitOptions & { wait?: boolean };

export async function start(
  { classes, classDesktops, power }: ClassDeps,
  input: ClassSelection & StartManyOptions,
  ctx: OperationContext,
): Promise<ClassOutcome[]> {
  const deployment = await classes.one(input.class, { accept: "typo" }, ctx);
  const desktops = await classDesktops.select(deployment, { students: input.students, accept: "typo" }, ctx);
  const outcomes = await power.startMany(desktops.map(namedByLabel), input, ctx);
  return outcomes.map((outcome) => (outcome.ok ? outcome : { ...outcome, error: forTeacher(outcome.error) }));
}

/** Shuts the desktops of a class down. It asks first, unless only some students are selected. */
export async function stop(
  { classes, classDesktops, power }: ClassDeps,
  input: ClassSelection & ClassStopOptions,
  ctx: OperationContext,
): Promise<ClassOutcome[]> {
  const deployment = await classes.one(input.class, { accept: "substring" }, ctx);
  const desktops = await classDesktops.select(deployment, { students: input.students, accept: "substring" }, ctx);
  if (!input.students?.length && !input.confirmed) {
    const question = msg("class-stop-question", { name: deployment.name });
    await confirmDestructive({ question, details: [msg("class-stop-loses-work")] }, input, ctx);
  }
  return power.stopMany(desktops.map(namedByLabel), input, ctx);
}

/** Asks, hides a class, then shuts its desktops down. The outcomes leave out those that were off all along. */
export async function hide(
  deps: ClassDeps,
  input: ClassStopOptions & { class: Ref; keepRunning?: boolean },
  ctx: OperationContext,
): Promise<{ deployment: Deployment; outcomes: ClassOutcome[] }> {
  const chosen = await deps.classes.one(input.class, { accept: "substring" }, ctx);
  if (!input.keepRunning && !input.confirmed) {
    const question = msg("class-hide-question", { name: chosen.name });
    await confirmDestructive({ question, details: [msg("class-hide-stops-desktops")] }, input, ctx);
  }
  // Hiding comes first, so that no student starts a desktop again behind the stop.
  const deployment = await setVisible(deps, chosen, false, ctx);
  const desktops = input.keepRunning ? [] : await deps.classDesktops.list(deployment, ctx);
  // Those that are off are included, so that a start that is still queued for them is dropped.
  const outcomes = await deps.power.stopMany(desktops.map(namedByLabel), input, ctx);
  return { deployment, outcomes: outcomes.filter((each) => !(each.ok && isOff(each.item) && isOff(each.value))) };
}

export async function unhide(deps: ClassDeps, input: { class: Ref }, ctx: OperationContext): Promise<Deployment> {
  return setVisible(deps, await deps.classes.one(input.class, { accept: "substring" }, ctx), true, ctx);
}

/** Deletes the disk of one student's desktop, and makes it again from the template. */
export async function reset(
  { classes, classDesktops, power, host }: ClassDeps,
  input: ConfirmOptions & WaitOptions & { class: Ref; student: Ref },
  ctx: OperationContext,
): Promise<ClassDesktop> {
  const accept = acceptBeforePrompt(input, ctx);
  const deployment = await classes.one(input.class, { accept }, ctx);
  const desktop = await classDesktops.one(deployment, input.student, accept, ctx);
  const question = msg("class-reset-question", { student: studentTitle(desktop), name: deployment.name, server: host });
  await confirmDestructive({ question, details: resetDetails(desktop) }, input, ctx);
  return power.reset(namedByLabel(desktop), input, ctx);
}

/** The server can only toggle a class's visibility, so it is read first. */
async function setVisible(
  { api }: ClassDeps,
  deployment: Deployment,
  visible: boolean,
  ctx: OperationContext,
): Promise<Deployment> {
  const { id } = deployment;
  const isDone = async (): Promise<boolean> =>
    (await api.deployments(ctx.signal)).some((listed) => listed.id === id && listed.visible === visible);
  if (!(await isDone())) await changeOnce(() => api.toggleDeploymentVisibility(id, ctx.signal), isDone, ctx.signal);
  return { ...deployment, visible };
}

/** Replaces an error whose next step works only on the user's own desktops. */
function forTeacher(error: IsardError): IsardError {
  const { reason } = error.params;
  if (!isIsardError(error, "desktop-failed", "desktop-failed-because")) return error;
  return reason ? new IsardError("class-start-failed-because", { reason }) : new IsardError("class-start-failed");
}
