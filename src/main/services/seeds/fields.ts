// What a published seed is made of. The client checks it before a password leaves, and the server checks it again.
// Each rule admits no quote, space or line end, which is what lets recipes.ts write the values as they are.
import { IsardError } from "../../../common/errors";

export const SEED_KINDS = ["oemdrv", "cidata"] as const;
export type SeedKind = (typeof SEED_KINDS)[number];

export const SEED_DEFAULTS = { locale: "en_US.UTF-8", keyboard: "us", timezone: "Europe/Madrid" } as const;

/** As typed, under the names that `POST /api/seed` takes. */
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

/** Accounts and groups that a fresh Fedora or Ubuntu already has, on which an installer stops. */
const SYSTEM_NAMES =
  /^(root|adm|admin|audio|backup|bin|daemon|disk|ftp|games|lp|mail|man|news|nobody|operator|proxy|sshd?|staff|sudo|sync|sys|users|video|wheel|www-data)$/;

/** Everything but the password, so that a mistake shows before a person is asked for one. */
export function seedSettings(form: SeedForm): SeedSettings {
  const kind = SEED_KINDS.find((known) => known === form.kind?.trim());
  if (!kind) throw new IsardError("seed-kind-invalid");
  const hostname = form.hostname?.trim() ?? "";
  if (!HOSTNAME.test(hostname)) throw new IsardError("seed-hostname-invalid");
  const username = form.username?.trim() ?? "";
  if (!USERNAME.test(username)) throw new IsardError("seed-username-invalid");
  if (SYSTEM_NAMES.test(username)) throw new IsardError("seed-username-reserved", { username });

  const regional = (field: keyof typeof SEED_DEFAULTS, isValid: (value: string) => boolean): string => {
    const value = form[field]?.trim() || SEED_DEFAULTS[field];
    if (!isValid(value)) throw new IsardError("seed-field-invalid", { field, example: SEED_DEFAULTS[field] });
    return value;
  };
  return {
    kind,
    hostname,
    username,
    sshKeys: publicKeys(form.ssh_key ?? ""),
    locale: regional("locale", (value) => LOCALE.test(value)),
    keyboard: regional("keyboard", (value) => KEYBOARD.test(value)),
    timezone: regional("timezone", isTimezone),
  };
}

/** Only its hash is written anywhere, so it may hold any character that a person can type. */
export function seedPassword(password = ""): string {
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

/** One key a line. A comment is free text, so only its plain characters are kept. */
function publicKeys(text: string): string[] {
  if (/PRIVATE KEY|PuTTY-User-Key-File/.test(text)) throw new IsardError("seed-key-private");
  const lines = text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line !== "" && !line.startsWith("#"));
  if (lines.length > MAX_KEYS) throw new IsardError("seed-key-invalid");
  return lines.map((line) => {
    const [, type = "", data = "", comment = ""] = PUBLIC_KEY.exec(line) ?? [];
    if (!isWholeKey(type, Buffer.from(data, "base64"))) throw new IsardError("seed-key-invalid");
    return `${type} ${data} ${comment.replace(/[^\w@.+-]+/g, "-").slice(0, 80)}`.trim();
  });
}

/** A key is a run of length-prefixed fields, the first of which repeats its type. A cut-off paste is not. */
function isWholeKey(type: string, blob: Buffer): boolean {
  let offset = 0;
  while (offset + 4 <= blob.length) offset += 4 + blob.readUInt32BE(offset);
  return type !== "" && offset === blob.length && blob.toString("latin1", 4, 4 + type.length) === type;
}
