import { isIsardError } from "../../../common/errors";
import type { User } from "../../../common/model";
import { AuthApi } from "../../isardvdi/auth/auth-api";
import { readClaims } from "../../isardvdi/auth/tokens";
import { newSession } from "../account/session-store";
import type { OperationContext } from "../operations/operation-context";
import type { AccountSettingsDeps } from "./deps";

/** Whether a change to the user ends the session in use. Server 16 ends it, which does not affect an API key. */
export async function changeEndsSession({ transport, storedAccount }: AccountSettingsDeps): Promise<boolean> {
  return (await transport.generation()) === "v3" && (await storedAccount.status()).credential === "session";
}

/** Records that the server has ended the stored session, so that the window offers to sign in at once. */
export async function markSessionEnded({ sessionStore, profile }: AccountSettingsDeps): Promise<void> {
  await sessionStore.record(profile).update(({ session }) => ({ session: session && { ...session, ended: true } }));
}

/** Replaces a session that the server has just ended. Returns false when the user has to sign in themselves. */
export async function signInAgain(
  deps: AccountSettingsDeps,
  { username, category }: User,
  password: string,
  { signal }: OperationContext,
): Promise<boolean> {
  const { sessionStore, profile } = deps;
  const auth = new AuthApi(deps.connector, profile.origin, signal);
  const token = await auth.logIn(category.id, { username, password }).catch((error: unknown) => {
    if (!isIsardError(error)) throw error;
  });
  // A token of another type asks for a further step, such as accepting the terms of use.
  if (!token || readClaims(token)?.type !== "login") {
    await markSessionEnded(deps);
    return false;
  }
  const session = newSession(token, profile.origin, auth.clockOffsetMs);
  await sessionStore.keep(profile, session, sessionStore.remembers(profile));
  return true;
}
