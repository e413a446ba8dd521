import { IsardError } from "../../common/errors";
import type { Message } from "../../common/messages/message";
import { BufferedEmitter, type Choice, type Confirmation, Emitter, type Prompter, type Unsubscribe } from "../services";

type QuestionKind =
  | ({ kind: "confirm" } & Confirmation)
  | { kind: "choose"; choices: Omit<Choice<unknown>, "value">[] }
  | { kind: "text"; default?: string }
  | { kind: "secret" };

export type Question = QuestionKind & { id: number; question: Message };

/** The user's answer: a boolean for `confirm`, the index of a choice for `choose`, and a string for the others. */
export type Answer = boolean | number | string;

interface PendingQuestion {
  question: Question;
  resolve: (answer: Answer) => void;
  reject: (reason: unknown) => void;
}

function isValidAnswer(question: Question, answer: Answer): boolean {
  if (question.kind === "confirm") return typeof answer === "boolean";
  if (question.kind === "choose") return typeof answer === "number" && answer in question.choices;
  return typeof answer === "string";
}

/** The questions that wait for the user's answer. The backend keeps them, so that a reloaded page shows them again. */
export class Questions {
  readonly notices = new BufferedEmitter<Message>();
  private readonly changes = new Emitter<Question[]>();
  private readonly open = new Map<number, PendingQuestion>();
  private lastId = 0;
  private timesClosed = 0;

  /** Returns a Prompter that asks in the window. Its open questions are withdrawn when `signal` aborts. */
  prompter(signal?: AbortSignal): Prompter {
    return this.createPrompter(signal, () => true);
  }

  /** Returns a Prompter for the work of the signed-in user. After `close` it shows nothing, since that user has left. */
  userPrompter(signal?: AbortSignal): Prompter {
    const { timesClosed } = this;
    return this.createPrompter(signal, () => this.timesClosed === timesClosed);
  }

  private createPrompter(signal: AbortSignal | undefined, isOpen: () => boolean): Prompter {
    const ask = (question: Message, kind: QuestionKind): Promise<Answer> =>
      isOpen() ? this.ask(question, kind, signal) : Promise.reject(new IsardError("cancelled"));
    return {
      canAsk: true,
      notify: (notice) => {
        if (isOpen()) this.notices.emit(notice);
      },
      confirm: async (question, options) => (await ask(question, { kind: "confirm", ...options })) === true,
      choose: async <T>(question: Message, choices: Choice<T>[]) => {
        const shown = choices.map(({ label, hint }) => ({ label, hint }));
        const index = await ask(question, { kind: "choose", choices: shown });
        return (choices[Number(index)] as Choice<T>).value;
      },
      text: async (question, options) => String(await ask(question, { kind: "text", ...options })),
      secret: async (question) => String(await ask(question, { kind: "secret" })),
    };
  }

  /** Calls `listener` with the open questions, oldest first, now and after each change. */
  watch(listener: (questions: Question[]) => void): Unsubscribe {
    listener(this.list());
    return this.changes.listen(listener);
  }

  /** Answers a question. An unknown id is ignored, since another tab may have answered first. */
  answer(id: number, answer: Answer): void {
    const open = this.open.get(id);
    if (open && !isValidAnswer(open.question, answer)) throw new IsardError("window-bad-input", { reason: "answer" });
    open?.resolve(answer);
  }

  dismiss(id: number): void {
    this.open.get(id)?.reject(new IsardError("cancelled"));
  }

  /** Dismisses the open questions, and drops the notices that no page has shown. */
  close(): void {
    this.timesClosed++;
    this.notices.clear();
    for (const id of this.open.keys()) this.dismiss(id);
  }

  private list(): Question[] {
    return [...this.open.values()].map(({ question }) => question);
  }

  private async ask(question: Message, kind: QuestionKind, signal?: AbortSignal): Promise<Answer> {
    signal?.throwIfAborted();
    const id = ++this.lastId;
    const withdraw = (): void => this.open.get(id)?.reject(signal?.reason);
    signal?.addEventListener("abort", withdraw, { once: true });
    try {
      return await new Promise<Answer>((resolve, reject) => {
        this.open.set(id, { question: { ...kind, id, question }, resolve, reject });
        this.changes.emit(this.list());
      });
    } finally {
      signal?.removeEventListener("abort", withdraw);
      this.open.delete(id);
      this.changes.emit(this.list());
    }
  }
}
