import type { Phrase } from "../../../common/messages/message";

/** What a front end hands to a call that may be long, or may need a person. */
export interface Work {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** Absent in background work, which never asks. */
  person?: Person;
}

export interface Progress {
  step: Phrase;
  amount?: { done: number; total: number; unit: "bytes" | "items" | "percent" };
}

export interface Choice<T> {
  value: T;
  label: string | Phrase;
  hint?: string | Phrase;
}

export interface Confirmation {
  default: boolean;
  /** Lines shown with the question. */
  details?: Phrase[];
  destructive?: boolean;
}

/** A question rejects with `cancelled` when it is dismissed, and with `cannot-ask` when `canAsk` is false. */
export interface Person {
  readonly canAsk: boolean;
  tell(notice: Phrase): void;
  confirm(question: Phrase, options: Confirmation): Promise<boolean>;
  choose<T>(question: Phrase, choices: Choice<T>[], options?: { numbered?: boolean }): Promise<T>;
  text(question: Phrase, options?: { default?: string }): Promise<string>;
  secret(question: Phrase): Promise<string>;
}
