import { IsardError } from "../../../common/errors";
import { phrase } from "../../../common/messages/message";
import type { AuthApi } from "../../isardvdi/auth/auth-api";
import { readClaims } from "../../isardvdi/auth/tokens";
import type { Person } from "../operations/operation-context";

/** The longest that the server allows. */
export const API_KEY_DAYS = 365;

export async function confirmApiKey(person: Person): Promise<void> {
  const details = [phrase("api-key-benefit"), phrase("api-key-warning")];
  if (!(await person.confirm(phrase("ask-api-key"), { default: false, details }))) throw new IsardError("declined");
}

/** Trades a session for an API key. */
export async function apiKeyFor(auth: AuthApi, token: string, days: number): Promise<string> {
  // Server 16 answers a student with a bare 500.
  if (readClaims(token)?.user?.role === "user") throw new IsardError("api-key-needs-teacher");
  return auth.createApiKey(token, Math.round(days * 24 * 60));
}
