import { IsardError } from "../../../common/errors";
import type { SchoolClass } from "../../../common/model";
import { isRunning } from "../../../common/states";
import type { Feed } from "../live-data/types";
import type { Ref } from "../names/selector";
import type { OperationContext } from "../operations/operation-context";
import type { StudentFilter } from "./class-desktops";
import type { ClassDeps } from "./deps";
import type { ClassDesktop } from "./labels";

/** The classes that the user owns or co-teaches, sorted by name. */
export function list({ classes }: ClassDeps, ctx: OperationContext): Promise<SchoolClass[]> {
  return classes.list(ctx);
}

export function get({ classes }: ClassDeps, input: { class: Ref }, ctx: OperationContext): Promise<SchoolClass> {
  return classes.one(input.class, { accept: "typo" }, ctx);
}

/** A class with its desktops, or with those that are selected. */
export async function show(
  deps: ClassDeps,
  input: StudentFilter & { class: Ref },
  ctx: OperationContext,
): Promise<{ schoolClass: SchoolClass; desktops: ClassDesktop[] }> {
  const schoolClass = await get(deps, input, ctx);
  return { schoolClass, desktops: await deps.classDesktops.select(schoolClass, { ...input, accept: "typo" }, ctx) };
}

/** As `show`, but with a feed that keeps the desktops up to date. */
export async function watch(
  deps: ClassDeps,
  input: StudentFilter & { class: Ref },
  ctx: OperationContext,
): Promise<{ schoolClass: SchoolClass; feed: Pick<Feed<ClassDesktop>, "subscribe"> }> {
  const schoolClass = await get(deps, input, ctx);
  return { schoolClass, feed: await deps.classDesktops.watch(schoolClass, { ...input, accept: "typo" }, ctx) };
}

/** The desktop of one student, to open its console. Looking at it never starts it. */
export async function runningDesktop(
  deps: ClassDeps,
  input: StudentFilter & { class: Ref },
  ctx: OperationContext,
): Promise<{ schoolClass: SchoolClass; desktop: ClassDesktop }> {
  const schoolClass = await get(deps, input, ctx);
  const desktop = await deps.classDesktops.one(schoolClass, { ...input, accept: "substring" }, ctx);
  const { student, state } = desktop;
  if (!isRunning(desktop)) throw new IsardError("class-desktop-off", { student: student.name, state });
  return { schoolClass, desktop };
}
