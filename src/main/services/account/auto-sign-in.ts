import { IsardError, isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Services } from "../container";
import { hostOf } from "./address";
import { envCredentials, isComplete } from "./credentials";
import { type Profile, profileFolder } from "./profiles";
import type { SessionStore, StoredSession } from "./session-store";

const PASSWORD_REFUSALS = /^(wrong-password|too-many-attempts|entra-.*|reply-lost)$/;

/** Signs in for a command that found no session, with credentials at hand or, on a terminal, by asking. */
export async function signInForCommand(
  services: Pick<Services, "host" | "storage" | "profiles" | "signIn">,
  sessionStore: SessionStore,
  profile: Profile,
  signal?: AbortSignal,
): Promise<StoredSession | undefined> {
  const { prompter, environment } = services.host;
  const host = hostOf(profile.origin);
  const { form, saml } = envCredentials(environment);
  const hasCredentials =
    isComplete(saml) || (isComplete(form) && (await services.profiles()).mayUseEnvironment(profile));
  if (!hasCredentials && (!prompter.canAsk || profile.method === "browser")) return undefined;

  const signIn = async (): Promise<StoredSession> => {
    const stored = await sessionStore.session(profile);
    if (stored && !stored.ended) return stored;
    const { refusedAt = 0 } = await sessionStore.record(profile).read();
    const startedAt = Date.now() - process.uptime() * 1000;
    if (refusedAt > startedAt && refusedAt <= Date.now()) throw new IsardError("sign-in-just-refused", { host });
    prompter.notify(msg(stored ? "signing-in-again" : "signing-in", { host }));
    try {
      return await (await services.signIn()).forCommand(profile, { signal, prompter });
    } catch (error) {
      if (isIsardError(error) && PASSWORD_REFUSALS.test(error.code)) {
        await sessionStore.record(profile).update((record) => ({ ...record, refusedAt: Date.now() }));
      }
      throw error;
    }
  };
  services.host.log(`No session on ${host}; waiting for the turn to sign in`);
  // Each login revokes the one before, so of commands started together only one may sign in.
  return services.storage.locked(`${profileFolder(profile)}.sign-in`, signIn, signal);
}
