import { IsardError } from "../../../../../common/errors";
import type { BastionTarget } from "../../../../../common/model";
import type { AccessApi, UserApi } from "../../../../isardvdi/api";
import { type Destination, destinationOf } from "../../../../system/network/hosts";
import type { FileStore } from "../../../account/session-store";
import { changeOnce } from "../../../operations/send-once";
import { authorizedLine } from "../keys/identities";
import { type PublicKey, parseKeyLine } from "../keys/key-format";
import type { SshState } from "../ssh-state-file";
import { Limiter } from "./limiter";

const ADDRESS_CACHE_MS = 60_000;
/** How many targets are read at once. Each read in progress needs a TLS connection, which costs more than the read. */
const READS_AT_ONCE = 12;
// Valid hosts and target ids. Both are checked, since they go on ssh's command line and into its configuration.
const HOST = /^[a-z\d:][a-z\d.:_-]*$/;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** The bastion's address, and each desktop's entry there (its target). A change keeps other keys and domains. */
export class BastionTargets {
  private readonly reads = new Limiter(READS_AT_ONCE);
  private cached: { address: Promise<Destination>; until: number } | undefined;

  constructor(
    private readonly api: AccessApi & UserApi,
    readonly origin: string,
    private readonly stateFile: FileStore<SshState>,
  ) {}

  /** The bastion's address, cached for a minute. It takes no signal, since several callers share one request. */
  address(): Promise<Destination> {
    if (this.cached && this.cached.until > Date.now()) return this.cached.address;
    const address = this.fetchAddress();
    this.cached = { address, until: Date.now() + ADDRESS_CACHE_MS };
    address.catch(() => {
      this.cached = undefined;
    });
    return address;
  }

  async read(desktop: { id: string; name: string }, signal?: AbortSignal): Promise<BastionTarget> {
    const target = await this.reads.run(() => this.api.bastionTarget(desktop.id, signal), signal);
    if (!UUID.test(target.id)) throw new IsardError("ssh-target-malformed", { name: desktop.name });
    return target;
  }

  /** Turns SSH on for a desktop and adds `key` to its authorized keys. It writes only when something is missing. */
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
    await this.recordGrant(desktop.id, key, signal);
    await this.save(desktop.id, { ...target, ssh: { ...target.ssh, enabled: true, authorizedKeys } }, isReady, signal);
    return { targetId: target.id, changed: true };
  }

  /** Removes `keys`, given in base64, from a desktop's authorized keys. Returns false when it had none of them. */
  async withdraw(desktopId: string, keys: string[], signal?: AbortSignal): Promise<boolean> {
    const target = await this.api.bastionTarget(desktopId, signal);
    const isOurs = isOneOf(keys);
    const isClear = ({ ssh }: BastionTarget): boolean => !ssh.authorizedKeys.some(isOurs);
    if (isClear(target)) return false;
    const authorizedKeys = target.ssh.authorizedKeys.filter((line) => !isOurs(line));
    await this.save(desktopId, { ...target, ssh: { ...target.ssh, authorizedKeys } }, isClear, signal);
    return true;
  }

  /** Saves a target. The server deletes its domains if this user may not set any, so then only the keys are saved. */
  async save(
    desktopId: string,
    target: BastionTarget,
    isSaved: (now: BastionTarget) => boolean,
    signal?: AbortSignal,
  ): Promise<void> {
    const { api } = this;
    const check = async (): Promise<boolean> => isSaved(await api.bastionTarget(desktopId, signal));
    if (target.domains.length === 0 || (await api.userConfig(signal)).maySetBastionDomains) {
      return changeOnce(() => api.saveBastionTarget(desktopId, target, signal), check, signal);
    }
    const { authorizedKeys } = target.ssh;
    const stored = await api.bastionTarget(desktopId, signal);
    if (authorizedKeys.length > 0 && isSaved({ ...stored, ssh: { ...stored.ssh, authorizedKeys } })) {
      await changeOnce(() => api.saveBastionKeys(desktopId, authorizedKeys, signal), check, signal);
    }
    if (!(await check())) throw new IsardError("bastion-domains-protected", { domains: target.domains.join(", ") });
  }

  private async recordGrant(desktopId: string, { base64: key }: PublicKey, signal?: AbortSignal): Promise<void> {
    await this.stateFile.update((state) => {
      const isKnown = state.granted.some((grant) => grant.desktopId === desktopId && grant.key === key);
      return isKnown ? state : { ...state, granted: [...state.granted, { desktopId, key }] };
    }, signal);
  }

  private async fetchAddress(): Promise<Destination> {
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
