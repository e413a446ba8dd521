import { IsardError } from "../../../common/errors";
import { checkYaml, lineAt, type Origin } from "./yaml-check";

type Check = (text: string, origin: Origin) => void;

const unchecked: Check = () => {};
const cloudConfig: Check = (text, origin) => checkYaml(text, "mapping", origin);
const archive: Check = (text, origin) => checkYaml(text, "list", origin);

/** How cloud-init tells the kinds apart: by prefix, in any case, after blank space. A longer prefix comes first. */
const KINDS: readonly (readonly [prefix: string, Check])[] = [
  ["#cloud-config-archive", archive],
  ["#cloud-config-jsonp", archive],
  ["#cloud-config", cloudConfig],
  ["#cloud-boothook", unchecked],
  ["#include", unchecked],
  ["#part-handler", unchecked],
  ["#!", unchecked],
  ["## template: jinja", jinjaTemplate],
];

/** cloud-init looks no further for the mark of a MIME message. */
const MIME_WINDOW = 4096;

/** Throws for user-data that cloud-init would ignore with no more than a line in the guest's log. */
export function checkUserData(text: string, file: string): void {
  const origin = { file, firstLine: 1 };
  const check = checkFor(text);
  if (check) check(text, origin);
  else if (/mime-version:/i.test(text.slice(0, MIME_WINDOW))) mimePart(text.trimStart(), after(text, /^\s*/, origin));
  else if (text.trim() !== "") throw noHeader(text, origin);
}

function checkFor(text: string): Check | undefined {
  const start = text.trimStart().slice(0, 32).toLowerCase();
  return KINDS.find(([prefix]) => start.startsWith(prefix))?.[1];
}

/** It is YAML only once rendered, in the guest. What it renders needs a header of its own. */
function jinjaTemplate(text: string, origin: Origin): void {
  const header = /^\s*.*\n?/;
  const body = text.replace(header, "");
  if (!checkFor(body) && !body.trimStart().startsWith("{")) throw noHeader(body, after(text, header, origin));
}

function mimePart(text: string, origin: Origin): void {
  const head = /^(?:.+\n)*\n?/;
  const headers = head.exec(text)?.[0] ?? "";
  const body = text.slice(headers.length);
  const start = after(text, head, origin);
  const boundary = /\bboundary="?([^"\n;]+)/i.exec(headers)?.[1];
  if (boundary) {
    let { firstLine } = start;
    for (const [index, part] of `\n${body}`.split(`\n--${boundary}`).entries()) {
      if (index > 0 && !part.startsWith("--")) mimePart(part.replace(/^.*\n/, ""), { ...origin, firstLine });
      firstLine += part.split("\n").length;
    }
  } else if (/^content-type:\s*text\/cloud-config(?![\w-])/im.test(headers)) {
    const encoding = /^content-transfer-encoding:\s*(\S+)/im.exec(headers)?.[1]?.toLowerCase();
    if (encoding === "quoted-printable") return;
    const content = encoding === "base64" ? Buffer.from(body, "base64").toString().replaceAll("\r\n", "\n") : body;
    (checkFor(content) ?? cloudConfig)(content, start);
  }
}

/** The origin of what follows `prefix`. */
function after(text: string, prefix: RegExp, origin: Origin): Origin {
  return { ...origin, firstLine: lineAt(text, prefix.exec(text)?.[0].length ?? 0, origin) };
}

function noHeader(text: string, origin: Origin): IsardError {
  return new IsardError("seed-no-header", { file: origin.file, line: after(text, /^\s*/, origin).firstLine });
}
