import type { Readable } from "node:stream";
import { IsardError, isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import { AuthApi } from "../../isardvdi/auth/auth-api";
import { withDeadline } from "../../system/time";
import type { OperationContext } from "../operations/operation-context";
import type { Prompter } from "../operations/prompter";
import { hostOf } from "./address";
import type { Profile } from "./profiles";
import { requireYes } from "./require-yes";
import { readWatchedSession } from "./session-watchdog";
import type { SignInDeps } from "./sign-in";
import type { AccountStatus } from "./stored-account";

/**
 * What became of the session on the server. `kept` is an API key, which lasts until it expires or is replaced. `none`
 * means that there was no live session.
 */
export type RevokeResult = "revoked" | "failed" | "kept" | "none";

export interface SignOutDeps extends SignInDeps {
  /** Loads the SSH keys that were listed on the server. It must never sign in. */
  loadKeys(): Promise<{ hasGranted(): Promise<boolean>; withdraw(ctx: OperationContext): Promise<unknown> }>;
}

export interface SignedOut {
  /** The account as it was before the sign-out. */
  status: AccountStatus;
  atServer: RevokeResult;
  sshKey: "withdrawn" | "failed" | "left";
}

/** Timeout of the logout request. It is short, since students sign out as they leave. */
const REVOKE_SECONDS = 10;

export class SignOut {
  constructor(private readonly deps: SignOutDeps) {}

  /** Signs out of the current profile. If `withdrawKey` is undefined and an SSH key was listed, the user is asked. */
  async run({ withdrawKey }: { withdrawKey?: boolean }, ctx: OperationContext): Promise<SignedOut> {
    const profile = await this.deps.profiles.current();
    const status = await this.deps.storedAccount.status();
    const sshKey = await this.withdrawKeyIfWanted(status, withdrawKey, ctx);
    // Both sessions are revoked, since another process may have stored one beside the one in memory.
    if (!this.deps.sessionStore.remembers(profile)) {
      const inMemory = await this.revoke(profile, ctx);
      const stored = await this.revoke(profile, ctx);
      return { status, atServer: stored === "none" ? inMemory : stored, sshKey };
    }
    return { status, atServer: await this.revoke(profile, ctx), sshKey };
  }

  /**
   * Revokes the sessions that are only in memory, which would otherwise stay open on the server after this process
   * ends. Returns whether there were any.
   */
  async revokeInMemorySessions(): Promise<boolean> {
    const { profiles } = await this.deps.profiles.list();
    const unremembered = profiles.filter((profile) => !this.deps.sessionStore.remembers(profile));
    await Promise.all(unremembered.map((profile) => this.revoke(profile, {})));
    return unremembered.length > 0;
  }

  /** Waits until the window's process closes `input`, and signs out the session that it left open, if any. */
  async runWatchdog({ input }: { input: Readable }): Promise<void> {
    const session = await readWatchedSession(input);
    if (!session) return;
    const { profile, token } = session;
    try {
      await this.deps.sessionStore.wipeLog();
      await this.deps.forgetHosts(profile);
    } finally {
      await this.logOut(profile, token, {});
    }
  }

  /**
   * Deletes the user's stored data, then revokes the session. In that order, the next user sees nothing even if the
   * server fails. If the data cannot be deleted, the session is still revoked, so that the stored token is useless.
   */
  private async revoke(profile: Profile, ctx: OperationContext): Promise<RevokeResult> {
    const { sessionStore, forgetHosts } = this.deps;
    const session = await sessionStore.session(profile);
    try {
      await sessionStore.wipe(profile);
      await forgetHosts(profile);
    } catch (error) {
      const isLive = session && !session.ended && session.renewAt !== null;
      if (isLive && (await this.logOut(profile, session.token, ctx)) === "revoked") {
        ctx.prompter?.notify(msg("sign-out-files-left", { host: hostOf(profile.origin) }));
      }
      throw error;
    }
    if (!session || session.ended) return "none";
    if (session.renewAt !== null) return this.logOut(profile, session.token, ctx);
    ctx.prompter?.notify(msg("api-key-forgotten", { host: hostOf(profile.origin) }));
    return "kept";
  }

  private async logOut(profile: Profile, token: string, { signal, prompter }: OperationContext): Promise<RevokeResult> {
    const host = hostOf(profile.origin);
    const connector = this.deps.connect(profile);
    const error = (): Error => new IsardError("reply-timeout", { host, seconds: REVOKE_SECONDS });
    try {
      await withDeadline({ seconds: REVOKE_SECONDS, signal, error }, (limited) =>
        new AuthApi(connector, profile.origin, limited).logOut(token),
      );
      return "revoked";
    } catch (failure) {
      if (!isIsardError(failure) || signal?.aborted) throw failure;
      prompter?.notify(msg("sign-out-not-revoked", { host, reason: failure.message }));
      return "failed";
    } finally {
      connector.close();
    }
  }

  /** Signs out to stop using an API key, after a confirmation. */
  async dropApiKey(ctx: OperationContext): Promise<SignedOut> {
    const { host } = await this.deps.storedAccount.status();
    await requireYes(msg("ask-drop-api-key"), { details: [msg("drop-api-key-effect", { host })] }, ctx);
    return this.run({}, ctx);
  }

  /** Signs out of a profile and deletes it, after a confirmation. */
  async removeProfile(
    { name, confirmed }: { name: string; confirmed?: boolean },
    ctx: OperationContext,
  ): Promise<Profile> {
    const profile = await this.deps.profiles.get(name);
    const question = msg("ask-remove-profile", { name: profile.name, host: hostOf(profile.origin) });
    if (!confirmed) await requireYes(question, { destructive: true }, ctx);
    await this.revoke(profile, ctx);
    await this.deps.profiles.remove(profile);
    return profile;
  }

  /** Withdraws this computer's SSH key if the user wants that. A failure is reported and does not stop the sign-out. */
  private async withdrawKeyIfWanted(
    { host, state }: AccountStatus,
    wanted: boolean | undefined,
    ctx: OperationContext,
  ): Promise<SignedOut["sshKey"]> {
    const { prompter, signal } = ctx;
    if (wanted === false || (wanted === undefined && state !== "signed-in")) return "left";
    try {
      const keys = await this.deps.loadKeys();
      if (!(wanted ?? ((await keys.hasGranted()) && (await offerWithdrawal(host, prompter))))) return "left";
      await keys.withdraw(ctx);
      return "withdrawn";
    } catch (error) {
      if (!isIsardError(error) || error.kind === "cancelled" || signal?.aborted) throw error;
      prompter?.notify(msg("withdraw-key-failed", { reason: error.message }));
      return "failed";
    }
  }
}

async function offerWithdrawal(host: string, prompter: Prompter | undefined): Promise<boolean> {
  const details = [msg("withdraw-key-advice")];
  if (prompter?.canAsk) return prompter.confirm(msg("ask-withdraw-key", { host }), { default: false, details });
  prompter?.notify(msg("ssh-key-left"));
  return false;
}
