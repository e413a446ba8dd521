import { IsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { AuthApi } from "../../isardvdi/auth/auth-api";
import { readClaims } from "../../isardvdi/auth/tokens";
import type { Prompter } from "../operations/prompter";

/** The longest that the server allows. */
export const API_KEY_DAYS = 365;

export async function confirmApiKey(prompter: Prompter): Promise<void> {
  const details = [msg("api-key-benefit"), msg("api-key-warning")];
  if (!(await prompter.confirm(msg("ask-api-key"), { default: false, details }))) throw new IsardError("declined");
}

/** Trades a session for an API key. */
export async function apiKeyFor(auth: AuthApi, token: string, days: number): Promise<string> {
  // Server 16 answers a student with a bare 500.
  if (readClaims(token)?.user?.role === "user") throw new IsardError("api-key-needs-teacher");
  return auth.createApiKey(token, Math.round(days * 24 * 60));
}
