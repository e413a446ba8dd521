import { IsardError } from "../../../common/errors";
import type { Message } from "../../../common/messages/message";
import type { OperationContext } from "./operation-context";

/** Work that destroys something. */
export interface ConfirmOptions extends OperationContext {
  /** The person has agreed already, as with `--yes`. */
  confirmed?: boolean;
}

export interface DestructivePrompt {
  /** Names the thing and the server. */
  question: Message;
  /** What will really happen. Told even when nobody is asked. */
  details?: Message[];
  /** Only for what can be undone. */
  defaultsToYes?: boolean;
}

export async function confirmDestructive(
  warning: DestructivePrompt,
  { confirmed, prompter }: ConfirmOptions,
): Promise<void> {
  const { question, details = [], defaultsToYes = false } = warning;
  if (confirmed) {
    for (const detail of details) prompter?.notify(detail);
    return;
  }
  if (!prompter?.canAsk) throw new IsardError("consent-needed");
  const agreed = await prompter.confirm(question, { default: defaultsToYes, details, destructive: true });
  if (!agreed) throw new IsardError("declined");
}
