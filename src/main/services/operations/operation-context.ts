import type { Message } from "../../../common/messages/message";
import type { Prompter } from "./prompter";

/** The last argument of every action: how it is cancelled, reports progress and asks. It never carries options. */
export interface OperationContext {
  signal?: AbortSignal;
  progress?: (progress: Progress) => void;
  /** Absent in background work, which never asks. */
  prompter?: Prompter;
}

export interface Progress {
  step: Message;
  amount?: { done: number; total: number; unit: "bytes" | "items" | "percent" };
}
