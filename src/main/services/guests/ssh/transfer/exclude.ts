import { posix, relative, sep } from "node:path";
import { type Environment, userPath } from "../../../../system/environment";
import { guestPath } from "./sftp-file-system";

/** Tests a path, which uses `/` and starts inside the folder that is copied. */
export type ExcludeMatcher = (path: string, isFolder: boolean) => boolean;

/** `ignore` remembers every path that it has tested, so it is replaced after this many. */
const TESTS_PER_INSTANCE = 10_000;

/**
 * Adds a `.gitignore` line for each pattern that was typed as a path into `folder`. The Tab key writes `./build` or
 * `work/build`, which would match nothing. `environment` is given for a local folder, and left out for a guest's.
 */
export function withTypedPaths(patterns: readonly string[], folder: string, environment?: Environment): string[] {
  return patterns.flatMap((pattern) => {
    const negation = pattern.startsWith("!") ? "!" : "";
    const typed = withSlashes(pattern.slice(negation.length), environment);
    const inside = relativePath(folder, typed, environment);
    const isInside = inside !== "" && inside.split("/")[0] !== "..";
    const line = isInside ? `/${inside}${typed.endsWith("/") ? "/" : ""}` : typed.replace(/^\.\//, "/");
    return [...new Set([pattern, negation + typed, negation + line])];
  });
}

/** Whether a pattern is the name or the path of `source` itself. */
export function namesSource(pattern: string, source: string, environment?: Environment): boolean {
  const typed = withSlashes(pattern, environment);
  const name = posix.basename(withSlashes(source, environment));
  return typed.replace(/\/$/, "") === name || (typed !== "" && relativePath(source, typed, environment) === "");
}

function withSlashes(path: string, environment?: Environment): string {
  return environment?.platform === "win32" ? path.replaceAll("\\", "/") : path;
}

function relativePath(folder: string, typed: string, environment?: Environment): string {
  if (environment) return relative(folder, userPath(environment, typed)).replaceAll(sep, "/");
  // The guest's home is not known here, so "/~" stands for it on both sides.
  return posix.relative(posix.resolve("/~", folder), posix.resolve("/~", guestPath(typed)));
}

/** Compiles patterns that are written as the lines of a `.gitignore` file. */
export async function excludeMatcher(patterns: readonly string[] = []): Promise<ExcludeMatcher> {
  if (patterns.length === 0) return () => false;
  const { default: ignore } = await import("ignore");
  const lines = patterns.map((pattern) => pattern.normalize());
  const compile = () => ignore({ ignorecase: false, allowRelativePaths: true }).add(lines);
  let rules = compile();
  let tests = 0;
  return (path, isFolder) => {
    if (++tests % TESTS_PER_INSTANCE === 0) rules = compile();
    return rules.ignores(path.normalize() + (isFolder ? "/" : ""));
  };
}
