// Validation of a published seed's fields. The client runs it before it sends a password, and the seed server runs it
// again. No pattern allows a quote, a space or a line break, so answer-files.ts can write the values unescaped.
import { IsardError } from "../../../common/errors";
import { SEED_DEFAULTS, SEED_KINDS, type SeedKind } from "../../../common/installers";

/** The unvalidated fields, with the names that `POST /api/seed` takes. */
export type SeedForm = Partial<
  Record<"kind" | "hostname" | "username" | "password" | "ssh_key" | keyof typeof SEED_DEFAULTS, string>
>;

export interface SeedSettings {
  kind: SeedKind;
  hostname: string;
  username: string;
  sshKeys: string[];
  locale: string;
  keyboard: string;
  timezone: string;
}

const HOSTNAME = /^(?=.{1,64}$)[a-z\d]([a-z\d-]{0,61}[a-z\d])?(\.[a-z\d]([a-z\d-]*[a-z\d])?)*$/i;
const USERNAME = /^[a-z_][a-z\d_-]{0,31}$/;
const LOCALE = /^(C|[a-z]{2,3}(_[A-Z]{2})?)(\.[\w-]{1,16})?(@[a-z]{1,16})?$/;
const KEYBOARD = /^[a-z][\w-]{0,39}$/i;
const TIMEZONE = /^[A-Z][\w+-]{0,31}(\/[A-Z][\w+-]{0,31}){0,2}$/;
const PUBLIC_KEY = /^((?:sk-)?(?:ssh|ecdsa)-[\w@.-]+)[ \t]+([A-Za-z\d+/]{40,}={0,2})(?:[ \t]+(.*))?$/;
const MAX_KEYS = 10;

/** Accounts and groups that a fresh Fedora or Ubuntu already has. The installer fails on such a user name. */
const SYSTEM_NAMES =
  /^(root|adm|admin|audio|backup|bin|daemon|disk|ftp|games|lp|mail|man|news|nobody|operator|proxy|sshd?|staff|sudo|sync|sys|users|video|wheel|www-data)$/;

/** Validates every field but the password, so that a mistake is reported before the password prompt. */
export function parseSeedSettings(form: SeedForm): SeedSettings {
  const kind = SEED_KINDS.find((known) => known === form.kind?.trim());
  if (!kind) throw new IsardError("seed-kind-invalid");
  const hostname = form.hostname?.trim() ?? "";
  if (!HOSTNAME.test(hostname)) throw new IsardError("seed-hostname-invalid");
  const username = form.username?.trim() ?? "";
  if (!USERNAME.test(username)) throw new IsardError("seed-username-invalid");
  if (SYSTEM_NAMES.test(username)) throw new IsardError("seed-username-reserved", { username });

  const withDefault = (field: keyof typeof SEED_DEFAULTS, isValid: (value: string) => boolean): string => {
    const value = form[field]?.trim() || SEED_DEFAULTS[field];
    if (!isValid(value)) throw new IsardError("seed-field-invalid", { field, example: SEED_DEFAULTS[field] });
    return value;
  };
  return {
    kind,
    hostname,
    username,
    sshKeys: parsePublicKeys(form.ssh_key ?? ""),
    locale: withDefault("locale", (value) => LOCALE.test(value)),
    keyboard: withDefault("keyboard", (value) => KEYBOARD.test(value)),
    timezone: withDefault("timezone", isTimezone),
  };
}

/** Validates the password. Any printable character is allowed, since only the hash is written to the seed. */
export function checkSeedPassword(password = ""): string {
  const typable = !/\p{Cc}/u.test(password);
  if (!typable || [...password].length < 8 || Buffer.byteLength(password) > 256) {
    throw new IsardError("seed-password-invalid");
  }
  return password;
}

function isTimezone(name: string): boolean {
  try {
    new Intl.DateTimeFormat("en", { timeZone: name });
    return TIMEZONE.test(name);
  } catch {
    return false;
  }
}

/** Parses one public key per line. A key's comment is free text, so special characters in it are replaced. */
function parsePublicKeys(text: string): string[] {
  if (/PRIVATE KEY|PuTTY-User-Key-File/.test(text)) throw new IsardError("seed-key-private");
  const lines = text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line !== "" && !line.startsWith("#"));
  if (lines.length > MAX_KEYS) throw new IsardError("seed-key-invalid");
  return lines.map((line) => {
    const [, type = "", data = "", comment = ""] = PUBLIC_KEY.exec(line) ?? [];
    if (!isCompleteKey(type, Buffer.from(data, "base64"))) throw new IsardError("seed-key-invalid");
    return `${type} ${data} ${comment.replace(/[^\w@.+-]+/g, "-").slice(0, 80)}`.trim();
  });
}

/** Detects a truncated key. A complete one is a series of length-prefixed fields, and the first repeats its type. */
function isCompleteKey(type: string, blob: Buffer): boolean {
  let offset = 0;
  while (offset + 4 <= blob.length) offset += 4 + blob.readUInt32BE(offset);
  return type !== "" && offset === blob.length && blob.toString("latin1", 4, 4 + type.length) === type;
}
