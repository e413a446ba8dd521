import type { Member } from "../../src/common/model";

/** The `--json` fields of a group or a user. */
export function memberJson({ id, name, username }: Member, kind: "group" | "user"): Member & { kind: string } {
  return { id, name, username: kind === "user" ? username : null, kind };
}
