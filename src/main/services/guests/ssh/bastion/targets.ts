import { IsardError } from "../../../../../common/errors";
import type { BastionTarget } from "../../../../../common/model";
import type { AccessApi, UserApi } from "../../../../isardvdi/api";
import { type Destination, destinationOf } from "../../../../system/network/hosts";
import type { Store } from "../../../account/session-store";
import { changeOnce } from "../../../operations/send-once";
import { authorizedLine } from "../keys/identities";
import { type PublicKey, parseKeyLine } from "../keys/key-format";
import type { SshState } from "../ssh-state-file";

const ADDRESS_LIFETIME_MS = 60_000;
// Both end up on ssh's command line and in its configuration.
const HOST = /^[a-z\d:][a-z\d.:_-]*$/;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** Where the bastion is, and each desktop's entry there. Every change keeps the keys and domains of others. */
export class BastionTargets {
  private known: { address: Promise<Destination>; until: number } | undefined;

  constructor(
    private readonly api: AccessApi & UserApi,
    readonly origin: string,
    private readonly memory: Store<SshState>,
  ) {}

  /** Thirty desktops share one request. It takes no signal, since one caller's must not cancel the others'. */
  address(): Promise<Destination> {
    if (this.known && this.known.until > Date.now()) return this.known.address;
    const address = this.askAddress();
    this.known = { address, until: Date.now() + ADDRESS_LIFETIME_MS };
    address.catch(() => {
      this.known = undefined;
    });
    return address;
  }

  async read(desktop: { id: string; name: string }, signal?: AbortSignal): Promise<BastionTarget> {
    const target = await this.api.bastionTarget(desktop.id, signal);
    if (!UUID.test(target.id)) throw new IsardError("ssh-target-malformed", { name: desktop.name });
    return target;
  }

  /** Turns SSH on and lists `key`. Writes only when something is missing. */
  async authorize(
    desktop: { id: string; name: string },
    key: PublicKey,
    signal?: AbortSignal,
  ): Promise<{ targetId: string; changed: boolean }> {
    const target = await this.read(desktop, signal);
    const isReady = ({ ssh }: BastionTarget): boolean => ssh.enabled && ssh.authorizedKeys.some(isOneOf([key.base64]));
    if (isReady(target)) return { targetId: target.id, changed: false };

    const listed = target.ssh.authorizedKeys;
    const authorizedKeys = listed.some(isOneOf([key.base64])) ? listed : [...listed, authorizedLine(key)];
    await this.remember(desktop.id, key, signal);
    await this.save(desktop.id, { ...target, ssh: { ...target.ssh, enabled: true, authorizedKeys } }, isReady, signal);
    return { targetId: target.id, changed: true };
  }

  /** `keys` are in base64. False when none was listed. */
  async withdraw(desktopId: string, keys: string[], signal?: AbortSignal): Promise<boolean> {
    const target = await this.api.bastionTarget(desktopId, signal);
    const isOurs = isOneOf(keys);
    const isClear = ({ ssh }: BastionTarget): boolean => !ssh.authorizedKeys.some(isOurs);
    if (isClear(target)) return false;
    const authorizedKeys = target.ssh.authorizedKeys.filter((line) => !isOurs(line));
    await this.save(desktopId, { ...target, ssh: { ...target.ssh, authorizedKeys } }, isClear, signal);
    return true;
  }

  save(
    desktopId: string,
    target: BastionTarget,
    isSaved: (now: BastionTarget) => boolean,
    signal?: AbortSignal,
  ): Promise<void> {
    return changeOnce(
      () => this.api.saveBastionTarget(desktopId, target, signal),
      async () => isSaved(await this.api.bastionTarget(desktopId, signal)),
      signal,
    );
  }

  private async remember(desktopId: string, { base64: key }: PublicKey, signal?: AbortSignal): Promise<void> {
    await this.memory.update((memory) => {
      const isKnown = memory.granted.some((grant) => grant.desktopId === desktopId && grant.key === key);
      return isKnown ? memory : { ...memory, granted: [...memory.granted, { desktopId, key }] };
    }, signal);
  }

  private async askAddress(): Promise<Destination> {
    const { bastion } = await this.api.userConfig();
    if (!bastion) throw new IsardError("bastion-not-allowed");
    const server = destinationOf(new URL(this.origin));
    const host = bastion.host?.trim().toLowerCase() || server.host;
    if (!HOST.test(host)) throw new IsardError("ssh-bastion-address-invalid", { host: host.slice(0, 100) });
    return { host, port: bastion.sshPort ?? server.port };
  }
}

export function isOneOf(keys: string[]): (line: string) => boolean {
  return (line) => keys.includes(parseKeyLine(line)?.base64 ?? "");
}
