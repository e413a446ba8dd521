import { msg } from "../../../common/messages/message";
import type { SchoolClass, StudentDesktop } from "../../../common/model";
import { listNames } from "../names/resolve";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import type { ClassDeps } from "./deps";

/**
 * Warns before desktops are added to a class whose desktop name server 16 escapes twice. It finds a member's desktop
 * by name, so it gives one more to each member who has the escaped name. The user is asked if there are any.
 */
export async function warnOfEscapedName(
  { api }: ClassDeps,
  { desktopName }: SchoolClass,
  desktops: readonly StudentDesktop[],
  input: ConfirmOptions,
  ctx: OperationContext,
): Promise<void> {
  if (!(await api.escapesDesktopNameTwice(desktopName))) return;
  const warning = msg("class-name-escaped", { desktopName });
  const affected = desktops.filter(({ name }) => /&(amp|lt|gt|#39|#34);/.test(name));
  if (affected.length === 0) return ctx.prompter?.notify(warning);
  const students = new Map(affected.map(({ student }) => [student.id, student]));
  const question = msg("class-duplicates-question", { names: listNames([...students.values()]) });
  await confirmDestructive({ question, details: [warning] }, input, ctx);
}
