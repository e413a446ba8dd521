import { IsardError, isIsardError } from "../../../../../common/errors";
import { msg } from "../../../../../common/messages/message";
import type { AccessApi, DesktopApi } from "../../../../isardvdi/api";
import type { FileStore } from "../../../account/session-store";
import type { ConfirmContext } from "../../../desktops/legacy";
import { confirmDestructive } from "../../../operations/confirm-destructive";
import type { OperationContext } from "../../../operations/operation-context";
import { runOnMany } from "../../../operations/run-on-many";
import { changeOnce } from "../../../operations/send-once";
import { type BastionTargets, isOneOf } from "../bastion/targets";
import type { SshState } from "../ssh-state-file";
import { authorizedLine, type SshIdentities } from "./identities";
import { fingerprint, keyLine, parseKeyLine } from "./key-format";

export interface KeyStatus {
  path: string;
  publicKey: string;
  fingerprint: string;
  /** What the user's profile holds. Server 16 has no profile key. */
  profile: "this" | "other" | "none" | "unsupported";
}

export interface Withdrawal {
  /** How many desktops listed the key. */
  desktops: number;
  profile: boolean;
}

/** Where on the server this computer's key is listed: on single desktops, or in the profile of server 17. */
export class KeyGrants {
  constructor(
    private readonly api: AccessApi & Pick<DesktopApi, "desktops">,
    private readonly targets: BastionTargets,
    private readonly identities: SshIdentities,
    private readonly memory: FileStore<SshState>,
  ) {}

  async status(identityPath: string | undefined, { signal }: OperationContext = {}): Promise<KeyStatus> {
    const { path, publicKey } = await this.identities.choose(identityPath);
    const saved = await this.api.profileKey(signal);
    const holds = saved ? (isOneOf([publicKey.base64])(saved) ? "this" : "other") : "none";
    const profile = saved === undefined ? "unsupported" : holds;
    return { path, publicKey: keyLine(publicKey), fingerprint: fingerprint(publicKey), profile };
  }

  /** The server keeps one key per user, so replacing another needs consent. */
  async publish(identityPath: string | undefined, consent: ConfirmContext): Promise<void> {
    const { signal } = consent;
    const saved = await this.profileKey(signal);
    const { publicKey } = await this.identities.choose(identityPath);
    const current = parseKeyLine(saved ?? "");
    if (current?.base64 === publicKey.base64) return;
    if (current) {
      const question = msg("ssh-replace-profile-key", { fingerprint: fingerprint(current) });
      await confirmDestructive({ question, details: [msg("ssh-replace-profile-key-detail")] }, consent, consent);
    }
    await this.saveProfileKey(authorizedLine(publicKey), signal);
  }

  /** False when the profile had no key. */
  async unpublish({ signal }: OperationContext = {}): Promise<boolean> {
    if (!(await this.profileKey(signal))) return false;
    await this.saveProfileKey(null, signal);
    return true;
  }

  /** Whether this computer has listed a key for this user. Makes no request. */
  async hasGranted(): Promise<boolean> {
    return (await this.memory.read()).granted.length > 0;
  }

  /** Takes this computer's keys off the user's desktops, off any student's that it reached, and out of the profile. */
  async withdraw(ctx: OperationContext = {}): Promise<Withdrawal> {
    const { signal } = ctx;
    const { granted: grants } = await this.memory.read();
    const usual = (await this.identities.existing())?.publicKey.base64;
    const keys = [...grants.map(({ key }) => key), ...(usual ? [usual] : [])];
    if (keys.length === 0) return { desktops: 0, profile: false };

    // First, or the next start of a desktop would list it again.
    const profile = isOneOf(keys)((await this.api.profileKey(signal)) ?? "");
    if (profile) await this.saveProfileKey(null, signal);

    const own = (await this.api.desktops(signal)).map(({ id }) => id);
    const ids = [...new Set([...own, ...grants.map(({ desktopId }) => desktopId)])];
    const outcomes = await runOnMany(ids, { run: (id) => this.targets.withdraw(id, keys, signal) }, ctx);
    // A student's desktop may have been deleted since.
    const failure = outcomes.find((outcome) => !outcome.ok && own.includes(outcome.item));
    if (failure && !failure.ok && !isIsardError(failure.error, "bastion-not-allowed")) throw failure.error;

    const cleared = new Set(outcomes.filter(({ ok }) => ok).map(({ item }) => item));
    await this.memory.update((memory) => ({
      ...memory,
      granted: memory.granted.filter(({ desktopId }) => !cleared.has(desktopId)),
    }));
    return { desktops: outcomes.filter((outcome) => outcome.ok && outcome.value).length, profile };
  }

  private saveProfileKey(line: string | null, signal?: AbortSignal): Promise<void> {
    return changeOnce(
      () => this.api.saveProfileKey(line, signal),
      async () => ((await this.profileKey(signal)) || null) === line,
      signal,
    );
  }

  private async profileKey(signal?: AbortSignal): Promise<string | null> {
    const saved = await this.api.profileKey(signal);
    if (saved === undefined) throw new IsardError("ssh-no-profile-key");
    return saved;
  }
}
