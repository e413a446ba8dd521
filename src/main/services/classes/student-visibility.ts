import { msg } from "../../../common/messages/message";
import type { Outcome } from "../../../common/outcomes";
import { isOff } from "../../../common/states";
import type { WaitOptions } from "../desktops/state-reader";
import { listNames } from "../names/resolve";
import type { Ref } from "../names/selector";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { runOnMany } from "../operations/run-on-many";
import { changeOnce } from "../operations/send-once";
import type { ClassDeps } from "./deps";
import { type ClassDesktop, namedByLabel } from "./labels";

type DesktopOutcome = Outcome<ClassDesktop, ClassDesktop>;

interface StudentVisibilityInput extends ConfirmOptions, WaitOptions {
  class: Ref;
  /** User names, names, globs or desktop ids. */
  students: readonly string[];
  visible: boolean;
  /** Leaves the hidden desktops running. */
  keepRunning?: boolean;
  wait?: boolean;
}

/** Shows some students their desktops of a class, or hides them and then shuts them down. */
export async function setStudentVisibility(
  deps: ClassDeps,
  input: StudentVisibilityInput,
  ctx: OperationContext,
): Promise<DesktopOutcome[]> {
  const { students, visible } = input;
  const schoolClass = await deps.classes.one(input.class, { accept: "substring" }, ctx);
  const desktops = await deps.classDesktops.select(schoolClass, { students, accept: "substring" }, ctx);
  const stops = !visible && !input.keepRunning;
  if (stops && !input.confirmed && !desktops.every(isOff)) {
    const names = listNames([...new Map(desktops.map(({ student }) => [student.id, student])).values()]);
    const question = msg("student-hide-question", { name: schoolClass.name, names });
    await confirmDestructive({ question, details: [msg("student-hide-stops")] }, input, ctx);
  }
  const outcomes = await setDesktopsVisible(deps, desktops, visible, ctx);
  if (!stops) return outcomes;
  const stopped = await deps.power.stopMany(
    outcomes.flatMap((outcome) => (outcome.ok ? [outcome.value] : [])),
    input,
    ctx,
  );
  return outcomes.map((outcome) => stopped.find(({ item }) => item.id === outcome.item.id) ?? outcome);
}

/** The server can only toggle a desktop's visibility, so those that are already right are left alone. */
export function setDesktopsVisible(
  { api }: ClassDeps,
  desktops: ClassDesktop[],
  visible: boolean,
  ctx: OperationContext,
): Promise<DesktopOutcome[]> {
  const run = async (desktop: ClassDesktop): Promise<ClassDesktop> => {
    const { id, deploymentId } = desktop;
    const isDone = async (): Promise<boolean> =>
      (await api.deploymentDesktops(deploymentId ?? "", ctx.signal)).some(
        (listed) => listed.id === id && listed.visible === visible,
      );
    if (desktop.visible !== visible)
      await changeOnce(() => api.toggleDesktopVisibility(id, ctx.signal), isDone, ctx.signal);
    return { ...desktop, visible };
  };
  return runOnMany(desktops.map(namedByLabel), { run }, ctx);
}
