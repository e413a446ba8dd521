import type { Member } from "../../src/common/model";
import type { SpreadsheetMatches } from "../../src/main/services";

/** The `--json` fields of a group or a user. */
export function memberJson({ id, name, username }: Member, kind: "group" | "user"): Member & { kind: string } {
  return { id, name, username: kind === "user" ? username : null, kind };
}

/** The fields that `--from-file` adds to a command's `--json`. */
export function spreadsheetMatchesJson({ matched, unmatched }: SpreadsheetMatches) {
  const userJson = ({ id, name, username }: SpreadsheetMatches["matched"][number]["user"]) => ({ id, name, username });
  return {
    matched: matched.map(({ line, user }) => ({ line, ...userJson(user) })),
    unmatched: unmatched.map(({ line, text, candidates }) => ({ line, text, candidates: candidates.map(userJson) })),
  };
}
