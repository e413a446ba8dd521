import { IsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Ref } from "../names/selector";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { runOnMany } from "../operations/run-on-many";
import { changeOnce } from "../operations/send-once";
import type { GuestsDeps } from "./deps";
import { isOneOf } from "./ssh/bastion/targets";
import { authorizedLine } from "./ssh/keys/identities";
import { fingerprint, keyLine, parseKeyLine } from "./ssh/keys/key-format";
import type { KeyGrant } from "./ssh/ssh-state-file";

export interface SshKeyStatus {
  path: string;
  publicKey: string;
  fingerprint: string;
  /** Which key the user's profile holds. Server 16 has no profile key. */
  profile: "this" | "other" | "none" | "unsupported";
}

export interface SshKeyWithdrawal {
  /** How many desktops had the key. */
  desktops: number;
  /** Whether the profile had it. */
  profile: boolean;
}

/** The actions on this computer's SSH key, which the server holds on single desktops or in the user's profile. */
export class SshKeys {
  constructor(private readonly deps: GuestsDeps) {}

  async status({ identity }: { identity?: string }, { signal }: OperationContext): Promise<SshKeyStatus> {
    const { path, publicKey } = await this.deps.identities.choose(identity);
    const saved = await this.deps.api.profileKey(signal);
    const holds = saved ? (isOneOf([publicKey.base64])(saved) ? "this" : "other") : "none";
    const profile = saved === undefined ? "unsupported" : holds;
    return { path, publicKey: keyLine(publicKey), fingerprint: fingerprint(publicKey), profile };
  }

  /** Saves the key in the user's profile. It asks before it replaces another, since the server keeps only one. */
  async publish(input: ConfirmOptions & { identity?: string }, ctx: OperationContext): Promise<void> {
    const saved = await this.profileKey(ctx.signal);
    const { publicKey } = await this.deps.identities.choose(input.identity);
    const current = parseKeyLine(saved ?? "");
    if (current?.base64 === publicKey.base64) return;
    if (current) {
      const question = msg("ssh-replace-profile-key", { fingerprint: fingerprint(current) });
      await confirmDestructive({ question, details: [msg("ssh-replace-profile-key-detail")] }, input, ctx);
    }
    await this.saveProfileKey(authorizedLine(publicKey), ctx.signal);
  }

  /** Removes the profile's key. Returns false when it had none. */
  async unpublish({ signal }: OperationContext): Promise<boolean> {
    if (!(await this.profileKey(signal))) return false;
    await this.saveProfileKey(null, signal);
    return true;
  }

  /** Whether this computer has authorized a key on any desktop for this user. It makes no request. */
  async hasGranted(): Promise<boolean> {
    return (await this.grants()).length > 0;
  }

  /** Removes this computer's keys from the profile, the user's desktops and any student's that it connected to. */
  async withdraw(ctx: OperationContext): Promise<SshKeyWithdrawal> {
    const { api, targets, identities } = this.deps;
    const { signal } = ctx;
    let remaining = await this.grants();
    const defaultKey = (await identities.existing())?.publicKey.base64;
    const keys = [...remaining.map(({ key }) => key), ...(defaultKey ? [defaultKey] : [])];
    if (keys.length === 0) return { desktops: 0, profile: false };
    try {
      // The profile goes first, since the server copies its key to a desktop at each start.
      const profile = isOneOf(keys)((await api.profileKey(signal)) ?? "");
      if (profile) await this.saveProfileKey(null, signal);

      const own = (await api.desktops(signal)).map(({ id }) => id);
      const ids = [...new Set([...own, ...remaining.map(({ desktopId }) => desktopId)])];
      const outcomes = await runOnMany(ids, { run: (id) => targets.withdraw(id, keys, signal) }, ctx);
      const mayHaveKey = (id: string, { code }: IsardError): boolean => {
        if (code === "bastion-not-allowed") return remaining.some(({ desktopId }) => desktopId === id);
        // A deleted desktop has no key left. Server 17 answers for one as for a desktop that the user may not see.
        return code !== "not-found" && (code !== "not-allowed" || own.includes(id));
      };
      const failures = outcomes.filter((outcome) => !outcome.ok).filter(({ item, error }) => mayHaveKey(item, error));
      remaining = remaining.filter(({ desktopId }) => failures.some(({ item }) => item === desktopId));
      const error = failures[0]?.error;
      if (error?.kind === "cancelled" || error?.kind === "signed-out") throw error;
      if (error) throw new IsardError("ssh-key-not-withdrawn", { count: failures.length, reason: error.message });
      return { desktops: outcomes.filter((outcome) => outcome.ok && outcome.value).length, profile };
    } finally {
      await this.keepForNextWithdrawal(remaining);
    }
  }

  /** The keys that this computer has added for this user, with those that an earlier withdrawal left. */
  private async grants(): Promise<KeyGrant[]> {
    const { stateFile, keysToWithdraw, accountKey } = this.deps;
    const [{ granted }, { grants }, account] = await Promise.all([
      stateFile.read(),
      keysToWithdraw.read(),
      accountKey(),
    ]);
    return [...granted, ...grants.filter((grant) => grant.account === account)];
  }

  private async keepForNextWithdrawal(remaining: KeyGrant[]): Promise<void> {
    const { stateFile, keysToWithdraw, accountKey } = this.deps;
    const account = await accountKey();
    await keysToWithdraw.update((stored) => {
      const others = stored.grants.filter((grant) => grant.account !== account);
      if (remaining.length === 0 && others.length === stored.grants.length) return stored;
      return { grants: [...others, ...remaining.map((grant) => ({ ...grant, account }))] };
    });
    await stateFile.update((state) => ({ ...state, granted: [] }));
  }

  /** Forgets the bastion's host key, so that the next connection trusts the key that it is shown. */
  async forgetHostKey(input: ConfirmOptions, ctx: OperationContext): Promise<{ host: string; wasKnown: boolean }> {
    if (!input.confirmed) {
      const details = [msg("ssh-forget-host-detail", { server: this.deps.host })];
      await confirmDestructive({ question: msg("ssh-forget-host-question"), details }, {}, ctx);
    }
    const address = await this.deps.targets.address();
    return { host: address.host, wasKnown: await this.deps.knownHosts.forget(address) };
  }

  /** Forgets the host key of a desktop that is reached through the VPN. */
  async forgetGuestHostKey(
    input: { desktop: Ref },
    ctx: OperationContext,
  ): Promise<{ host: string; wasKnown: boolean }> {
    const desktop = await this.deps.desktops.one(input.desktop, { accept: "substring" }, ctx);
    const { guestHostEntry } = await import("./ssh/direct/host-entry");
    return { host: desktop.name, wasKnown: await this.deps.knownHosts.forget(guestHostEntry(desktop)) };
  }

  private saveProfileKey(line: string | null, signal?: AbortSignal): Promise<void> {
    return changeOnce(
      () => this.deps.api.saveProfileKey(line, signal),
      async () => ((await this.profileKey(signal)) || null) === line,
      signal,
    );
  }

  private async profileKey(signal?: AbortSignal): Promise<string | null> {
    const saved = await this.deps.api.profileKey(signal);
    if (saved === undefined) throw new IsardError("ssh-no-profile-key");
    return saved;
  }
}
