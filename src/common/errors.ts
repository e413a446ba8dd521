import { errors } from "./messages/english";
import { formatText, type Params, type ParamsArgument } from "./messages/format";

/** The kind of an error decides the CLI's exit code and how the window reacts. Without one, it is a plain failure. */
type ErrorKind = "usage" | "signed-out" | "timeout" | "cancelled";

/** An error's entry in the English catalogue. */
interface ErrorText {
  readonly cause: string;
  readonly next: string;
  /** The next step in the window, for when `next` names a command or a flag. */
  readonly nextInApp?: string;
  readonly kind?: ErrorKind;
}

export type ErrorCode = Exclude<keyof typeof errors, "__proto__">;

type TextOf<Code extends ErrorCode> = (typeof errors)[Code]["cause" | "next"];

/** An error as plain data, for `--json` and for the page. */
export interface ErrorData {
  code: ErrorCode;
  params: Params;
  message: string;
  next: string;
  kind: ErrorKind | "failure";
  /** The failed items of an action on many. Only the page receives them. */
  failures?: Failure[];
}

/** An error, with the thing that it is about. */
export interface Failure {
  name: string;
  error: ErrorData;
  id?: string;
  /** The class of a student's desktop. */
  deploymentId?: string | null;
}

/** The one error family. `message` is the cause in English. Parameters never hold a secret. */
export class IsardError<Code extends ErrorCode = ErrorCode> extends Error {
  override readonly name = "IsardError";
  readonly params: Params;
  readonly kind: ErrorKind | "failure";

  constructor(
    readonly code: Code,
    ...[params = {}]: ParamsArgument<TextOf<Code>>
  ) {
    const text: ErrorText = errors[code];
    super(formatText(text.cause, params));
    this.params = params;
    this.kind = text.kind ?? "failure";
  }

  describe(frontEnd: "cli" | "app"): ErrorData {
    const text: ErrorText = errors[this.code];
    const next = formatText((frontEnd === "app" && text.nextInApp) || text.next, this.params);
    return { code: this.code, params: this.params, message: this.message, next, kind: this.kind };
  }
}

/** Whether it is an `IsardError` and, if codes are given, has one of them. */
export function isIsardError(error: unknown, ...codes: ErrorCode[]): error is IsardError {
  return error instanceof IsardError && (codes.length === 0 || codes.includes(error.code));
}

/** Node's code for a failed system call, such as `ENOENT`. */
export function systemCode(error: unknown): string | undefined {
  const code = error instanceof Error && "code" in error ? error.code : undefined;
  return typeof code === "string" ? code : undefined;
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Converts whatever was thrown to an `IsardError`. */
export function toIsardError(error: unknown): IsardError {
  if (isIsardError(error)) return error;
  if (error instanceof Error && error.name === "AbortError") {
    return isIsardError(error.cause) ? error.cause : new IsardError("cancelled");
  }
  return Object.assign(new IsardError("unexpected", { reason: reasonOf(error) }), { cause: error });
}

/** An error in how a command was typed. */
export function usageError(problem: { text: string }, hint: { text: string }): IsardError {
  return new IsardError("usage", { problem: problem.text, hint: hint.text });
}
