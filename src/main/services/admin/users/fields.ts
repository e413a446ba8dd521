import { IsardError } from "../../../../common/errors";
import { MAX_FULL_NAME_LENGTH, MAX_USERNAME_LENGTH } from "../../../../common/users";

/** Checks the fields that are given, by server 16's rules. Server 17 checks none, and would store anything. */
export function checkUserFields({ username, name, email }: { username?: string; name?: string; email?: string }): void {
  if (username !== undefined && (!/^[\w.@%+-]+$/.test(username) || username.length > MAX_USERNAME_LENGTH))
    throw new IsardError("user-bad-username", { username: shorten(username), max: MAX_USERNAME_LENGTH });
  if (name === "") throw new IsardError("user-name-missing");
  if (name !== undefined && [...name].length > MAX_FULL_NAME_LENGTH)
    throw new IsardError("user-name-too-long", { name: shorten(name), max: MAX_FULL_NAME_LENGTH });
  if (email && (email.length > 254 || !/^[^\s@,;<>]+@[^\s@,;<>]+$/.test(email)))
    throw new IsardError("user-bad-email", { email: shorten(email) });
}

/** A name on one line, with single spaces and composed accents. */
export function tidyName(name: string): string {
  return name
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .normalize();
}

/** The start of a text, for a message. */
export function shorten(text: string): string {
  return text.length > 80 ? `${text.slice(0, 80)}…` : text;
}
