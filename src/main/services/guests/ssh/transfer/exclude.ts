/** Tests a path, which uses `/` and starts inside the folder that is copied. */
export type ExcludeMatcher = (path: string, isFolder: boolean) => boolean;

/** `ignore` remembers every path that it has tested, so it is replaced after this many. */
const TESTS_PER_INSTANCE = 10_000;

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
