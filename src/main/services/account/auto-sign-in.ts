import { IsardError, isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Storage } from "../../system/storage";
import { hostOf } from "./address";
import { envCredentials, isComplete } from "./credentials";
import { type Profile, profileFolder } from "./profiles";
import type { StoredSession } from "./session-store";
import type { SignIn, SignInDeps } from "./sign-in";

interface AutoSignInDeps extends Pick<SignInDeps, "frontEnd" | "profiles" | "sessionStore"> {
  storage: Storage;
  loadSignIn(): Promise<SignIn>;
}

const PASSWORD_REFUSALS = /^(wrong-password|too-many-attempts|entra-.*|reply-lost)$/;

/** Signs in for a request that found no session, with the credentials in the environment or by asking for them. */
export async function autoSignIn(
  { frontEnd, storage, profiles, sessionStore, loadSignIn }: AutoSignInDeps,
  profile: Profile,
  signal?: AbortSignal,
): Promise<StoredSession | undefined> {
  const { prompter, environment } = frontEnd;
  const host = hostOf(profile.origin);
  const { form, saml } = await envCredentials(environment);
  const hasCredentials = isComplete(saml) || (isComplete(form) && profiles.mayUseEnvCredentials(profile));
  if (!hasCredentials && (!prompter.canAsk || profile.method === "browser")) return undefined;

  const signIn = async (): Promise<StoredSession> => {
    const stored = await sessionStore.session(profile);
    if (stored && !stored.ended) return stored;
    const { refusedAt = 0 } = await sessionStore.record(profile).read();
    const startedAt = Date.now() - process.uptime() * 1000;
    if (refusedAt > startedAt && refusedAt <= Date.now()) throw new IsardError("sign-in-just-refused", { host });
    prompter.notify(msg(stored ? "signing-in-again" : "signing-in", { host }));
    try {
      return await (await loadSignIn()).signInAutomatically(profile, { signal, prompter });
    } catch (error) {
      if (isIsardError(error) && PASSWORD_REFUSALS.test(error.code)) {
        await sessionStore.record(profile).update((record) => ({ ...record, refusedAt: Date.now() }));
      }
      throw error;
    }
  };
  frontEnd.log(`No session on ${host}; waiting for the turn to sign in`);
  // The sign-in is under a lock. Each login revokes the one before, so of processes started together only one may sign
  // in.
  return storage.locked(`${profileFolder(profile)}.sign-in`, signIn, signal);
}
