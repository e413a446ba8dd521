import { IsardError } from "../../../common/errors";
import type { Message } from "../../../common/messages/message";
import type { OperationContext } from "./operation-context";

/** Part of the input of every action that destroys something. */
export interface ConfirmOptions {
  /** The user has agreed already, as with `--yes`. */
  confirmed?: boolean;
}

export interface DestructivePrompt {
  /** The question, which names the thing and the server. */
  question: Message;
  /** What will really happen. It is shown even when nobody is asked. */
  details?: Message[];
  /** Enter alone agrees. Set it only for what can be undone. */
  defaultsToYes?: boolean;
}

/** Returns once the user has agreed. Throws when they decline, or when nobody can be asked. */
export async function confirmDestructive(
  { question, details = [], defaultsToYes = false }: DestructivePrompt,
  { confirmed }: ConfirmOptions,
  { prompter }: OperationContext,
): Promise<void> {
  if (confirmed) {
    for (const detail of details) prompter?.notify(detail);
    return;
  }
  if (!prompter?.canAsk) throw new IsardError("consent-needed");
  const agreed = await prompter.confirm(question, { default: defaultsToYes, details, destructive: true });
  if (!agreed) throw new IsardError("declined");
}
