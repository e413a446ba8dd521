import { isIsardError } from "../../../../../common/errors";
import { msg } from "../../../../../common/messages/message";
import type { Desktop, Generation } from "../../../../../common/model";
import type { Connector } from "../../../../system/network/connector";
import { sleep } from "../../../../system/time";
import { WAIT_SECONDS } from "../../../desktops/state-reader";
import type { Keyring, Signer } from "../keys/keyring";
import type { KnownHosts } from "../keys/known-hosts";
import { POSSIBLY_STALE, STILL_BOOTING } from "./failures";
import { canOffer, type HandshakeOptions, offerKey, signIn } from "./handshake";
import type { SshAccess, SshAccessProvider, SshOptions } from "./prepare-access";
import { SshConnection } from "./ssh-connection";
import type { BastionTargets } from "./targets";

/** The bastion keeps a target and a desktop for 10 s from when it last loaded them. */
const CACHE_MS = 11_000;
const RETRY_MS = 1000;

export interface SshConnectorDeps {
  routes: SshAccessProvider;
  targets: BastionTargets;
  keyring: Keyring;
  knownHosts: KnownHosts;
  connector: Pick<Connector, "socket">;
  generation: () => Promise<Generation>;
}

export interface ConnectResult<T> {
  connection: SshConnection;
  opened: T;
}

/** Connects to desktops with the embedded client, waiting out a guest that boots and a bastion that lags. */
export class SshConnector {
  private readonly live = new Set<SshConnection>();
  private readonly oldPasswordUntil = new Map<string, number>();

  constructor(private readonly deps: SshConnectorDeps) {}

  async isV16Bastion(): Promise<boolean> {
    return (await this.deps.generation()) === "v3";
  }

  /** `open` makes the first request, which alone shows whether the guest is there. It may be called again. */
  async connect<T>(
    desktop: Desktop,
    sshOptions: SshOptions,
    open: (connection: SshConnection) => Promise<T>,
  ): Promise<ConnectResult<T>> {
    const access = await this.deps.routes.prepare(desktop, sshOptions);
    const signer = await this.deps.keyring.signer(access.identity, sshOptions.prompter);
    return this.withRetries(access, sshOptions, () => this.attempt(access, signer, open, sshOptions.signal));
  }

  /** Goes ahead of OpenSSH, which would neither wait nor say what is wrong. Never asks for a passphrase. */
  async probe(access: SshAccess, sshOptions: SshOptions): Promise<void> {
    const { publicKey } = access.identity;
    if (!canOffer(publicKey)) return;
    const signer = await this.deps.keyring.signerWithoutPassphrase(access.identity);
    await this.withRetries(access, sshOptions, async () => {
      if (!signer) return offerKey(await this.dial(access, sshOptions.signal), publicKey);
      (await this.attempt(access, signer, (connection) => connection.check(), sshOptions.signal)).connection.close();
    });
  }

  /** Call it when a desktop has stopped for a change of password: the bastion may still hold the old one. */
  expectOldPassword(desktopId: string): void {
    this.oldPasswordUntil.set(desktopId, Date.now() + CACHE_MS);
  }

  close(): void {
    for (const connection of this.live) connection.close();
  }

  private async withRetries<T>(access: SshAccess, sshOptions: SshOptions, attempt: () => Promise<T>): Promise<T> {
    const { signal, progress, timeoutSeconds = WAIT_SECONDS } = sshOptions;
    const { id, name } = access.desktop;
    const bootedBy = Date.now() + timeoutSeconds * 1000;
    let freshBy: number | undefined;
    for (;;) {
      const began = Date.now();
      let pause = RETRY_MS;
      try {
        return await attempt();
      } catch (error) {
        const oldPasswordFor = (this.oldPasswordUntil.get(id) ?? 0) - began;
        if (isIsardError(error, ...STILL_BOOTING) && Date.now() < bootedBy) {
          progress?.({ step: msg("ssh-waiting-for-guest", { name }) });
        } else if (isIsardError(error, ...POSSIBLY_STALE) && began < (freshBy ?? Number.POSITIVE_INFINITY)) {
          // The list of keys is replaced whole, so somebody else's write may have undone ours.
          if (!freshBy) await this.deps.targets.authorize(access.desktop, access.identity.publicKey, signal);
          freshBy ??= Date.now() + CACHE_MS;
          progress?.({ step: msg("ssh-waiting-for-bastion") });
        } else if (isIsardError(error, "ssh-password-refused") && oldPasswordFor > 0) {
          pause = oldPasswordFor;
          progress?.({ step: msg("ssh-waiting-for-bastion") });
        } else {
          throw error;
        }
      }
      await sleep(pause, signal);
    }
  }

  private async attempt<T>(
    access: SshAccess,
    signer: Signer,
    open: (connection: SshConnection) => Promise<T>,
    signal?: AbortSignal,
  ): Promise<ConnectResult<T>> {
    const connection = await this.connection(access, signer, signal);
    const abort = (): void => connection.close();
    signal?.addEventListener("abort", abort, { once: true });
    try {
      const opened = await connection.openFirstChannel(open);
      signal?.throwIfAborted();
      return { connection, opened };
    } catch (error) {
      connection.close();
      throw signal?.aborted ? signal.reason : error;
    } finally {
      signal?.removeEventListener("abort", abort);
    }
  }

  private async connection(access: SshAccess, signer: Signer, signal?: AbortSignal): Promise<SshConnection> {
    const client = await signIn(await this.dial(access, signal), signer);
    const connection = new SshConnection(client, access.desktop.name, await this.isV16Bastion());
    this.live.add(connection);
    void connection.ended.then(() => this.live.delete(connection));
    return connection;
  }

  private async dial({ address, targetId, desktop }: SshAccess, signal?: AbortSignal): Promise<HandshakeOptions> {
    const socket = await this.deps.connector.socket(address, signal);
    return { socket, address, targetId, desktopName: desktop.name, knownHosts: this.deps.knownHosts, signal };
  }
}
