import { CST, type Document, isMap, isScalar, isSeq, Lexer, parseDocument, visit, type YAMLError } from "yaml";
import { IsardError } from "../../../common/errors";

/** Where a text came from. `firstLine` is above 1 for a part of a larger file. */
export interface TextLocation {
  file: string;
  firstLine: number;
}

interface Fault {
  offset: number;
  reason: string;
}

interface Parsed {
  text: string;
  document: Document.Parsed;
}

const MAX_RESCANNED_CHARACTERS = 200_000;

export function lineAt(text: string, offset: number, { firstLine }: TextLocation): number {
  return firstLine + text.slice(0, offset).split("\n").length - 1;
}

/** Throws where cloud-init's parser (PyYAML) would fail, since cloud-init then boots on without the file. */
export function checkYaml(original: string, root: "mapping" | "list", location: TextLocation): void {
  const { text, document } = parseWithContinuationLines(original);
  const fault = syntaxFault(document, text) ?? nodeFault(document, text);
  const { file } = location;
  if (fault) {
    const line = lineAt(text, Math.min(fault.offset, text.trimEnd().length), location);
    throw new IsardError("seed-yaml-broken", { file, line, reason: fault.reason });
  }
  const { contents } = document;
  const empty = contents === null || (isScalar(contents) && contents.value === null);
  if (empty || (root === "mapping" ? isMap(contents) : isSeq(contents))) return;
  const line = lineAt(text, contents.range[0], location);
  throw new IsardError(root === "mapping" ? "seed-yaml-not-mapping" : "seed-yaml-not-list", { file, line });
}

/**
 * Parses a text after indenting the lines that continue a bracket or a quote, which keeps their numbers. PyYAML accepts
 * any indentation there, but the specification does not. If errors remain, those of the original text are returned.
 */
function parseWithContinuationLines(original: string): Parsed {
  const first = parse(original);
  if (first.document.errors.length === 0) return first;
  let text = original;
  for (let scanned = 0; scanned < MAX_RESCANNED_CHARACTERS; scanned += text.length) {
    const at = findUnindentedContinuation(text);
    if (at === undefined) break;
    text = `${text.slice(0, at)}${" ".repeat(40)}${text.slice(at)}`;
  }
  const indented = parse(text);
  return indented.document.errors.length === 0 ? indented : first;
}

/** The offset of the first line that is indented too little for the bracket or quote that it continues. */
function findUnindentedContinuation(text: string): number | undefined {
  let offset = 0;
  let previous = "";
  for (const token of new Lexer().lex(text)) {
    // These three tokens are markers, and take up no text. The one after SCALAR is a scalar without quotes.
    if (token !== CST.DOCUMENT && token !== CST.SCALAR && token !== CST.FLOW_END) offset += token.length;
    const isOpenQuote = previous !== CST.SCALAR && /^["']/.test(token) && !token.slice(1).endsWith(token.charAt(0));
    if (isOpenQuote || token === CST.FLOW_END) {
      const distance = text.slice(offset).search(/\S/);
      return distance < 0 ? undefined : offset + distance;
    }
    previous = token;
  }
  return undefined;
}

function parse(text: string): Parsed {
  // Pretty errors are off, since they quote the line, which may hold a password.
  const document = parseDocument(text, { version: "1.1", uniqueKeys: false, prettyErrors: false });
  // PyYAML takes a comment with no space before it, after a bracket or a quote.
  const isUnspacedComment = ({ code, pos }: YAMLError): boolean => code === "MISSING_CHAR" && text[pos[0]] === "#";
  document.errors = document.errors.filter((error) => !isUnspacedComment(error));
  return { text, document };
}

function syntaxFault({ errors, warnings }: Document.Parsed, text: string): Fault | undefined {
  const isUnknownTag = ({ code, pos }: YAMLError): boolean =>
    code === "TAG_RESOLVE_FAILED" && !text.slice(...pos).includes("python/unicode");
  const error = errors[0] ?? warnings.find(isUnknownTag);
  if (!error) return undefined;
  const offset = error.pos[0];
  if (error.code === "MULTIPLE_DOCS") return { offset, reason: "a second document begins" };
  if (error.code === "TAG_RESOLVE_FAILED") return { offset, reason: "a value that begins with ! needs quotes" };
  // Cut the message at its colon, since the rest quotes the file.
  return { offset, reason: error.message.replace(/: .*/s, "") };
}

/** Finds what PyYAML refuses although the `yaml` library parses it: unknown aliases, control characters and tabs. */
function nodeFault(document: Document.Parsed, text: string): Fault | undefined {
  const anchors = new Set<string>();
  const literals: [number, number][] = [];
  let fault: Fault | undefined;
  visit(document, {
    Alias(_, { source, range }) {
      if (!anchors.has(source))
        fault ??= { offset: range?.[0] ?? 0, reason: "a value that begins with * needs quotes" };
    },
    Value(_, node) {
      if (node.anchor) anchors.add(node.anchor);
      if (isScalar(node) && node.type !== "PLAIN" && node.range) literals.push([node.range[0], node.range[1]]);
    },
  });
  if (fault) return fault;

  const control = text.search(/[^\P{Cc}\t\n\x85]/u);
  if (control >= 0) return { offset: control, reason: "a control character" };
  for (const { 0: found, index } of withoutRanges(text, literals).matchAll(/(?<!\S)#.*|\t/g)) {
    if (found === "\t") return { offset: index, reason: "a tab where only spaces are allowed" };
  }
  return undefined;
}

/** Replaces each range of the text with spaces. The ranges must be sorted. */
function withoutRanges(text: string, ranges: [number, number][]): string {
  let kept = "";
  for (const [start, end] of ranges) kept += text.slice(kept.length, start) + " ".repeat(end - start);
  return kept + text.slice(kept.length);
}
