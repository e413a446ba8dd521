import { IsardError } from "../../../common/errors";
import type { Message } from "../../../common/messages/message";
import type { OperationContext } from "../operations/operation-context";
import type { Confirmation } from "../operations/prompter";

/**
 * Asks a question whose default is no, and throws unless the user agrees. Unlike `confirmDestructive`, it leaves the
 * refusal without a terminal to the prompter, since scripts know the account's commands by its code, `cannot-ask`.
 */
export async function requireYes(
  question: Message,
  options: Omit<Confirmation, "default">,
  { prompter }: OperationContext,
): Promise<void> {
  if (!prompter) throw new IsardError("cannot-ask", { question: question.text });
  if (!(await prompter.confirm(question, { ...options, default: false }))) throw new IsardError("declined");
}
