import { IsardError } from "../../../common/errors";
import type { Deployment } from "../../../common/model";
import { isRunning } from "../../../common/states";
import type { Ref } from "../names/selector";
import type { OperationContext } from "../operations/operation-context";
import type { ClassDeps } from "./deps";
import type { ClassDesktop } from "./labels";

/** The classes that the user owns or co-teaches, sorted by name. */
export function list({ classes }: ClassDeps, ctx: OperationContext): Promise<Deployment[]> {
  return classes.list(ctx);
}

export function get({ classes }: ClassDeps, input: { class: Ref }, ctx: OperationContext): Promise<Deployment> {
  return classes.one(input.class, { accept: "typo" }, ctx);
}

/** A class with its desktops. */
export async function show(
  deps: ClassDeps,
  input: { class: Ref },
  ctx: OperationContext,
): Promise<{ deployment: Deployment; desktops: ClassDesktop[] }> {
  const deployment = await get(deps, input, ctx);
  return { deployment, desktops: await deps.classDesktops.list(deployment, ctx) };
}

/** The desktop of one student, to open its console. Looking at it never starts it. */
export async function runningDesktop(
  deps: ClassDeps,
  input: { class: Ref; student: Ref },
  ctx: OperationContext,
): Promise<ClassDesktop> {
  const desktop = await deps.classDesktops.one(await get(deps, input, ctx), input.student, "substring", ctx);
  const { student, state } = desktop;
  if (!isRunning(desktop)) throw new IsardError("class-desktop-off", { student: student.name, state });
  return desktop;
}
