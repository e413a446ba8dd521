import type { Message } from "../../../common/messages/message";

export interface Choice<T> {
  value: T;
  label: string | Message;
  hint?: string | Message;
}

export interface Confirmation {
  default: boolean;
  /** Lines shown with the question. */
  details?: Message[];
  destructive?: boolean;
}

/**
 * Tells the user things and asks them questions, in the terminal or the window. A question rejects with `cancelled`
 * when it is dismissed, and with `cannot-ask` when `canAsk` is false.
 */
export interface Prompter {
  readonly canAsk: boolean;
  notify(notice: Message): void;
  confirm(question: Message, options: Confirmation): Promise<boolean>;
  choose<T>(question: Message, choices: Choice<T>[], options?: { numbered?: boolean }): Promise<T>;
  text(question: Message, options?: { default?: string }): Promise<string>;
  secret(question: Message): Promise<string>;
}
