import { looseName } from "../../../../common/names/normalize";
import { MAX_USERNAME_LENGTH } from "../../../../common/users";
import type { PersonRow } from "./read-rows";

const PARTICLES = new Set(["de", "del", "dels", "la", "las", "les", "los", "el", "al", "i", "y", "da", "van", "von"]);

/**
 * A user name for a row that has none: the start of the e-mail address, or else `first.last`. It gets a number if it
 * is in `taken`, which holds lower-case names. It is undefined for a name with no Latin letters.
 */
export function deriveUsername({ email, nameParts }: PersonRow, taken: ReadonlySet<string>): string | undefined {
  const words = nameParts.map((part) => {
    const all = looseName(part)
      .replace(/[^a-z\d\s]/g, "")
      .split(/\s+/)
      .filter(Boolean);
    return all.filter((word, index) => !PARTICLES.has(word) || index === all.length - 1);
  });
  const fromName = words.flatMap((part) => part.slice(0, words.length === 1 ? 2 : 1)).join(".");
  const fromEmail = looseName(email?.split("@")[0] ?? "").replace(/[^\w.-]|^[.-]+/g, "");
  // The cut leaves room for the number.
  const base = (fromEmail || fromName).slice(0, MAX_USERNAME_LENGTH - 5);
  if (base === "") return undefined;
  for (let number = 1; ; number++) {
    const username = number === 1 ? base : `${base}${number}`;
    if (!taken.has(username)) return username;
  }
}
