import { IsardError } from "../../../common/errors";
import { checkYaml, lineAt, type TextLocation } from "./yaml-check";

type Check = (text: string, location: TextLocation) => void;

const skipCheck: Check = () => {};
const checkCloudConfig: Check = (text, location) => checkYaml(text, "mapping", location);
const checkArchive: Check = (text, location) => checkYaml(text, "list", location);

/** The user-data formats by header. cloud-init ignores case and leading whitespace. Longer prefixes come first. */
const FORMATS: readonly (readonly [prefix: string, Check])[] = [
  ["#cloud-config-archive", checkArchive],
  ["#cloud-config-jsonp", checkArchive],
  ["#cloud-config", checkCloudConfig],
  ["#cloud-boothook", skipCheck],
  ["#include", skipCheck],
  ["#part-handler", skipCheck],
  ["#!", skipCheck],
  ["## template: jinja", checkJinjaTemplate],
];

/** How many characters cloud-init searches for a MIME-Version header. */
const MIME_HEADER_SEARCH_LENGTH = 4096;

/** Throws for user-data that cloud-init would ignore with no more than a line in the guest's log. */
export function checkUserData(text: string, file: string): void {
  const location = { file, firstLine: 1 };
  const check = checkFor(text);
  if (check) check(text, location);
  else if (/mime-version:/i.test(text.slice(0, MIME_HEADER_SEARCH_LENGTH)))
    checkMimePart(text.trimStart(), locationAfter(text, /^\s*/, location));
  else if (text.trim() !== "") throw noHeaderError(text, location);
}

function checkFor(text: string): Check | undefined {
  const start = text.trimStart().slice(0, 32).toLowerCase();
  return FORMATS.find(([prefix]) => start.startsWith(prefix))?.[1];
}

/** Checks only that a template's body has a header, since it is not YAML until the guest renders it. */
function checkJinjaTemplate(text: string, location: TextLocation): void {
  const header = /^\s*.*\n?/;
  const body = text.replace(header, "");
  if (!checkFor(body) && !body.trimStart().startsWith("{"))
    throw noHeaderError(body, locationAfter(text, header, location));
}

function checkMimePart(text: string, location: TextLocation): void {
  const head = /^(?:.+\n)*\n?/;
  const headers = head.exec(text)?.[0] ?? "";
  const body = text.slice(headers.length);
  const start = locationAfter(text, head, location);
  const boundary = /\bboundary="?([^"\n;]+)/i.exec(headers)?.[1];
  if (boundary) {
    let { firstLine } = start;
    for (const [index, part] of `\n${body}`.split(`\n--${boundary}`).entries()) {
      if (index > 0 && !part.startsWith("--")) checkMimePart(part.replace(/^.*\n/, ""), { ...location, firstLine });
      firstLine += part.split("\n").length;
    }
  } else if (/^content-type:\s*text\/cloud-config(?![\w-])/im.test(headers)) {
    const encoding = /^content-transfer-encoding:\s*(\S+)/im.exec(headers)?.[1]?.toLowerCase();
    if (encoding === "quoted-printable") return;
    const content = encoding === "base64" ? Buffer.from(body, "base64").toString().replaceAll("\r\n", "\n") : body;
    (checkFor(content) ?? checkCloudConfig)(content, start);
  }
}

/** The location of the text that follows `prefix`. */
function locationAfter(text: string, prefix: RegExp, location: TextLocation): TextLocation {
  return { ...location, firstLine: lineAt(text, prefix.exec(text)?.[0].length ?? 0, location) };
}

function noHeaderError(text: string, location: TextLocation): IsardError {
  return new IsardError("seed-no-header", {
    file: location.file,
    line: locationAfter(text, /^\s*/, location).firstLine,
  });
}
