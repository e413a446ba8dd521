import { IsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import { can } from "../../../common/permissions";
import { AuthApi } from "../../isardvdi/auth/auth-api";
import { readClaims } from "../../isardvdi/auth/tokens";
import type { Connector } from "../../system/network/connector";
import type { OperationContext } from "../operations/operation-context";
import type { Profile } from "./profiles";
import { requireYes } from "./require-yes";
import type { Session } from "./session";
import { newSession, type SessionStore } from "./session-store";

interface ApiKeyDeps {
  profile: Profile;
  session: Session;
  sessionStore: SessionStore;
  connector: Connector;
}

/** The lifetime of an API key. A year is the longest that the server allows. */
const API_KEY_MINUTES = 365 * 24 * 60;

/** Replaces the current session with an API key, after a confirmation. */
export async function switchToApiKey(deps: ApiKeyDeps, ctx: OperationContext): Promise<void> {
  const { profile, session, sessionStore, connector } = deps;
  await confirmApiKey(false, ctx);
  const auth = new AuthApi(connector, profile.origin, ctx.signal);
  const key = await createApiKey(auth, await session.token(ctx.signal));
  await sessionStore.keep(
    profile,
    newSession(key, profile.origin, auth.clockOffsetMs),
    sessionStore.remembers(profile),
  );
}

/** Asks before a key is made, since it replaces the user's previous one. With `confirmed`, it only warns. */
export async function confirmApiKey(confirmed: boolean | undefined, ctx: OperationContext): Promise<void> {
  if (confirmed) return ctx.prompter?.notify(msg("api-key-warning"));
  await requireYes(msg("ask-api-key"), { details: [msg("api-key-benefit"), msg("api-key-warning")] }, ctx);
}

/** Has the server make an API key for the user of a login token. */
export async function createApiKey(auth: AuthApi, token: string): Promise<string> {
  // The role is checked here, since server 16 answers a student with a bare 500.
  const user = readClaims(token)?.user;
  if (user && !can(user, "create-api-key")) throw new IsardError("api-key-needs-teacher");
  return auth.createApiKey(token, API_KEY_MINUTES);
}
