import { IsardError, isIsardError } from "../../../common/errors";
import { phrase } from "../../../common/messages/message";
import { AuthApi } from "../../isardvdi/auth/auth-api";
import { withDeadline } from "../../system/time";
import type { Services } from "../container";
import type { Person, Work } from "../operations/operation-context";
import { hostOf } from "./address";
import type { Profile } from "./profiles";
import type { SignInParts } from "./sign-in";

/** `kept`: an API key, which the server holds until it expires or is replaced. `none`: there was no live session. */
export type AtServer = "revoked" | "failed" | "kept" | "none";

export interface SignedOut {
  atServer: AtServer;
  sshKey: "withdrawn" | "failed" | "left";
}

/** Nobody waits long at a classroom's door. */
const REVOKE_SECONDS = 10;

export class SignOut {
  constructor(
    private readonly services: Services,
    private readonly parts: SignInParts,
  ) {}

  /** Of the current profile. Left undefined, `withdrawKey` is asked where there is a key and a person. */
  async run(withdrawKey: boolean | undefined, work: Work): Promise<SignedOut> {
    const profile = await this.parts.profiles.current();
    const sshKey = await this.settleKey(hostOf(profile.origin), withdrawKey, work);
    // A command may have stored a session beside the one in memory.
    if (!this.parts.vault.remembers(profile)) {
      const inMemory = await this.revoke(profile, work);
      const stored = await this.revoke(profile, work);
      return { atServer: stored === "none" ? inMemory : stored, sshKey };
    }
    return { atServer: await this.revoke(profile, work), sshKey };
  }

  /** A session that only this process knew would otherwise stay open at the server. */
  async endUnremembered(): Promise<void> {
    const { profiles } = await this.parts.profiles.list();
    const unremembered = profiles.filter((profile) => !this.parts.vault.remembers(profile));
    await Promise.all(unremembered.map((profile) => this.revoke(profile, {})));
  }

  /** This computer forgets the user first, whatever the server then does: the next person must see nothing of them. */
  private async revoke(profile: Profile, { signal, person }: Work): Promise<AtServer> {
    const { vault, connect } = this.parts;
    const host = hostOf(profile.origin);
    const session = await vault.session(profile);
    await vault.wipe(profile);
    await this.parts.forgetHosts(profile);
    if (!session || session.ended) return "none";
    if (session.renewAt === null) {
      person?.tell(phrase("api-key-forgotten", { host }));
      return "kept";
    }
    const connector = connect(profile);
    const error = (): Error => new IsardError("reply-timeout", { host, seconds: REVOKE_SECONDS });
    try {
      await withDeadline({ seconds: REVOKE_SECONDS, signal, error }, (limited) =>
        new AuthApi(connector, profile.origin, limited).logOut(session.token),
      );
      return "revoked";
    } catch (failure) {
      if (!isIsardError(failure) || signal?.aborted) throw failure;
      person?.tell(phrase("sign-out-not-revoked", { host, reason: failure.message }));
      return "failed";
    } finally {
      connector.close();
    }
  }

  /** With `confirmer`, asks it first. */
  async removeProfile(name: string, work: Work, confirmer?: Person): Promise<Profile> {
    const profile = await this.parts.profiles.get(name);
    const question = phrase("ask-remove-profile", { name: profile.name, host: hostOf(profile.origin) });
    if (confirmer && !(await confirmer.confirm(question, { default: false, destructive: true }))) {
      throw new IsardError("declined");
    }
    await this.revoke(profile, work);
    await this.parts.profiles.remove(profile);
    return profile;
  }

  /** A failure is told and does not stop the sign-out, which matters more. */
  private async settleKey(host: string, wanted: boolean | undefined, work: Work): Promise<SignedOut["sshKey"]> {
    const { person, signal } = work;
    const { state } = await (await this.services.account()).status();
    if (wanted === false || (wanted === undefined && state !== "signed-in")) return "left";
    try {
      (await this.services.session()).neverSignIn();
      const keys = await this.services.sshKeys();
      if (!(wanted ?? ((await keys.hasGranted()) && (await offerWithdrawal(host, person))))) return "left";
      await keys.withdraw(work);
      return "withdrawn";
    } catch (error) {
      if (!isIsardError(error) || error.kind === "cancelled" || signal?.aborted) throw error;
      person?.tell(phrase("withdraw-key-failed", { reason: error.message }));
      return "failed";
    }
  }
}

async function offerWithdrawal(host: string, person: Person | undefined): Promise<boolean> {
  const details = [phrase("withdraw-key-advice")];
  if (person?.canAsk) return person.confirm(phrase("ask-withdraw-key", { host }), { default: false, details });
  person?.tell(phrase("ssh-key-left"));
  return false;
}
