import { type Document, isAlias, isMap, isNode, isScalar, isSeq, LineCounter, type Node, parseDocument } from "yaml";
import * as z from "zod/mini";
import { IsardError, reasonOf } from "../../../common/errors";
import { MAX_YAML_BYTES } from "../../../common/limits";
import { readUserFile } from "../../system/files";
import { decodeText } from "../../system/text";
import { describeIssue, listKnownKeys } from "./describe-issue";
import { type FileProblem, invalidFile } from "./problems";
import { describeSyntaxError, findMisreadValues } from "./typing-mistakes";

const FORMAT = 1;

/** The `format` key, which every schema of a YAML file has. */
export const formatKey = z.optional(z.literal(FORMAT));

type Keys = readonly PropertyKey[];

/** A YAML file that matches its schema. */
export interface YamlFile<T> {
  path: string;
  value: T;
  /** The line of the value under these keys, or else of the nearest one above it. */
  lineOf(keys: Keys): number;
}

/** Reads a user's YAML file. Throws `file-invalid`, which lists every problem with its line. */
export async function readYamlFile<T>(path: string, schema: z.ZodMiniType<T>): Promise<YamlFile<T>> {
  return parseYamlFile(await readYamlText(path), path, schema);
}

export async function readYamlText(path: string): Promise<string> {
  return decodeText(await readUserFile(path, MAX_YAML_BYTES));
}

export function parseYamlFile<T>(text: string, path: string, schema: z.ZodMiniType<T>): YamlFile<T> {
  const { unknownKeys, ...file } = parseYamlFileLeniently(text, path, schema);
  if (unknownKeys.length > 0) throw invalidFile(path, unknownKeys);
  return file;
}

/** As `parseYamlFile`, but where unknown keys are the only problems, the caller reports them together with its own. */
export function parseYamlFileLeniently<T>(
  typed: string,
  path: string,
  schema: z.ZodMiniType<T>,
): YamlFile<T> & { unknownKeys: FileProblem[] } {
  // Text copied from a web page has no-break spaces, which neither YAML nor a shell takes for spaces.
  const text = typed.replaceAll("\u00a0", " ");
  const lineCounter = new LineCounter();
  // Pretty errors are off, since they quote the line, which may hold a password.
  const document = parseDocument(text, { lineCounter, prettyErrors: false, merge: true, logLevel: "error" });
  const lineAt = (offset: number): number => lineCounter.linePos(Math.min(offset, text.trimEnd().length)).line;
  const lineOf = (keys: Keys): number => lineAt(locate(document, keys).offset);

  // An unknown tag is only a warning, but it drops the start of a value such as `! grep -q root`.
  const faults = [...document.errors, ...document.warnings.filter(({ code }) => code === "TAG_RESOLVE_FAILED")];
  const mistakes =
    faults.length > 0 ? faults.map((fault) => describeSyntaxError(fault, text)) : findMisreadValues(document, text);
  if (mistakes.length > 0) {
    const byLine = new Map(mistakes.reverse().map(({ offset, error }) => [lineAt(offset), error]));
    throw invalidFile(
      path,
      [...byLine].map(([line, error]) => ({ line, error })),
    );
  }
  const format = document.get("format");
  if (typeof format === "number" && format > FORMAT) throw new IsardError("yaml-format-newer", { path, format });

  const validate = (): z.util.SafeParseResult<T> => {
    try {
      return schema.safeParse(document.toJS() ?? {}, { reportInput: true, error: listKnownKeys });
    } catch (error) {
      // The library throws for an alias that has no anchor, and for aliases that expand too far.
      throw invalidFile(path, [{ line: 1, error: new IsardError("yaml-syntax", { reason: reasonOf(error) }) }]);
    }
  };
  let result = validate();
  if (!result.success && readAsText(document, result.error.issues)) result = validate();
  if (result.success) return { path, value: result.data, lineOf, unknownKeys: [] };
  const described = result.error.issues.flatMap(describeIssue);
  const problems = described.map(({ keys, error }) => ({ line: lineOf(keys), error }));
  for (const { keys, error } of described) {
    const { node } = locate(document, keys.slice(0, -1));
    if (error.code === "yaml-unknown-key" && isMap(node)) node.delete(keys.at(-1));
  }
  result = validate();
  if (!result.success) throw invalidFile(path, problems);
  return { path, value: result.data, lineOf, unknownKeys: problems };
}

/** Takes a number or a boolean as it was typed where the schema wants text, such as the group `007`. */
function readAsText(document: Document, issues: readonly z.core.$ZodIssue[], above: Keys = []): boolean {
  let changed = false;
  for (const issue of issues) {
    const keys = [...above, ...issue.path];
    if (issue.code === "invalid_union") changed = readAsText(document, issue.errors.flat(), keys) || changed;
    if (issue.code !== "invalid_type" || issue.expected !== "string") continue;
    const { node } = locate(document, keys);
    if (!isScalar(node) || node.value === null || node.source === undefined) continue;
    node.value = node.source;
    changed = true;
  }
  return changed;
}

/** The node under these keys, if there is one, and the offset of the last key that exists. */
function locate(document: Document, keys: Keys): { node?: Node; offset: number } {
  let node: unknown = document.contents;
  let offset = document.contents?.range?.[0] ?? 0;
  for (const key of keys) {
    if (isAlias(node)) node = node.resolve(document);
    const pair = isMap(node) ? node.items.find((item) => String(item.key) === String(key)) : undefined;
    const start: unknown = isSeq(node) ? node.items[Number(key)] : pair?.key;
    if (!isNode(start)) return { offset };
    offset = start.range?.[0] ?? offset;
    node = pair ? pair.value : start;
  }
  return { node: isNode(node) ? node : undefined, offset };
}
