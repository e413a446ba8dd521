import { type ErrorData, IsardError } from "../../../common/errors";

/** One thing that is wrong in a user's file. */
export interface FileProblem {
  line: number;
  error: IsardError;
}

/** How many problems the error lists. A file with more is the wrong file. */
const MAX_LISTED = 30;

/** The error of a file with problems. It keeps each one's error, so that the window can translate them. */
class InvalidFileError extends IsardError<"file-invalid"> {
  /** The message without the problems. The window lists those itself, from `failures`. */
  private readonly heading = this.message;

  constructor(
    private readonly path: string,
    private readonly listed: readonly FileProblem[],
    count: number,
  ) {
    super("file-invalid", { path, count });
    this.message += listed.map(({ line, error }) => `\n  line ${line}: ${error.message}`).join("");
  }

  override describe(frontEnd: "cli" | "app"): ErrorData {
    if (frontEnd === "cli") return super.describe(frontEnd);
    const file = this.path.split(/[\\/]/).at(-1);
    const failures = this.listed.map(({ line, error }) => ({ name: `${file}:${line}`, error: error.describe("app") }));
    return { ...super.describe(frontEnd), message: this.heading, failures };
  }
}

/** One error that lists the problems of a file, in the order of their lines. */
export function invalidFile(path: string, problems: readonly FileProblem[]): IsardError {
  const sorted = [...problems].sort((a, b) => a.line - b.line);
  return new InvalidFileError(path, sorted.slice(0, MAX_LISTED), sorted.length);
}
