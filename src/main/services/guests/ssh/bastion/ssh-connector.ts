import type { Client } from "ssh2";
import { IsardError, isIsardError } from "../../../../../common/errors";
import { msg } from "../../../../../common/messages/message";
import type { Desktop, Generation } from "../../../../../common/model";
import { abortable } from "../../../../system/concurrency";
import type { Connector } from "../../../../system/network/connector";
import { sleep, withDeadline } from "../../../../system/time";
import { WAIT_SECONDS } from "../../../desktops/state-reader";
import type { OperationContext } from "../../../operations/operation-context";
import type { Keyring, Signer } from "../keys/keyring";
import type { KnownHosts } from "../keys/known-hosts";
import { POSSIBLY_STALE, STILL_BOOTING } from "./failures";
import type { HandshakeOptions } from "./handshake";
import { Limiter } from "./limiter";
import type { SshAccess, SshAccessProvider, SshOptions } from "./prepare-access";
import { SshConnection } from "./ssh-connection";
import type { BastionTargets } from "./targets";

/** How long to wait for the bastion's cache, which keeps a target and a desktop for 10 s. */
const CACHE_MS = 11_000;
const RETRY_MS = 1000;
/** How long a guest has to answer on a new connection, unless the caller gives a timeout. */
const ANSWER_SECONDS = 60;

/** Connects to the user's own desktops without the bastion. */
export interface DirectConnector {
  /** Throws unless the desktop can be reached this way. */
  find(desktop: Desktop, signal?: AbortSignal): Promise<unknown>;
  connect<T>(
    desktop: Desktop,
    options: SshOptions,
    ctx: OperationContext,
    attempt: (logIn: () => Promise<Client>) => Promise<T>,
  ): Promise<T>;
}

export interface SshConnectorDeps {
  accessProvider: SshAccessProvider;
  targets: BastionTargets;
  /** Loads the keyring, and with it the SSH library. */
  loadKeyring(): Promise<Keyring>;
  /** Loads the connection through the VPN, which is used only where the bastion is off. */
  loadDirect(): Promise<DirectConnector>;
  knownHosts: KnownHosts;
  connector: Pick<Connector, "socket">;
  generation: () => Promise<Generation>;
}

export interface ConnectResult<T> {
  connection: SshConnection;
  opened: T;
}

/**
 * Connects to desktops with the built-in client: through the bastion, or through the user's VPN where that is off. It
 * retries while a guest boots or the bastion's cache is stale.
 */
export class SshConnector {
  private readonly connections = new Set<SshConnection>();
  private readonly logins = new Limiter();
  private readonly oldPasswordUntil = new Map<string, number>();

  constructor(private readonly deps: SshConnectorDeps) {}

  async isV16Bastion(): Promise<boolean> {
    return (await this.deps.generation()) === "v3";
  }

  /** Connects and calls `open`, whose first channel shows whether the guest answers. A retry calls `open` again. */
  async connect<T>(
    desktop: Desktop,
    options: SshOptions,
    ctx: OperationContext,
    open: (connection: SshConnection) => Promise<T>,
  ): Promise<ConnectResult<T>> {
    // The SSH library loads while the next request is on its way. A failure shows again below.
    setImmediate(() => this.deps.loadKeyring().catch(() => {}));
    const access = await this.deps.accessProvider.prepare(desktop, options, ctx).catch(ignoreBastionOff);
    if (!access) {
      return (await this.deps.loadDirect()).connect(desktop, options, ctx, (logIn) =>
        this.attempt(async () => this.track(await logIn(), desktop, false), open, options, ctx.signal),
      );
    }
    const signer = await (await this.deps.loadKeyring()).signer(access.identity, ctx.prompter);
    const signIn = () => this.signIn(access, signer, ctx.signal);
    return this.withRetries(access, options, ctx, () => this.attempt(signIn, open, options, ctx.signal));
  }

  /** How a desktop would be reached. It throws when there is no way, and starts nothing. */
  async routeTo(desktop: Desktop, { signal }: OperationContext): Promise<"bastion" | "vpn"> {
    if (await this.deps.targets.address().catch(ignoreBastionOff)) return "bastion";
    await (await this.deps.loadDirect()).find(desktop, signal);
    return "vpn";
  }

  /** Waits until a connection would work, since OpenSSH neither waits nor names a cause. It asks for no passphrase. */
  async probe(access: SshAccess, options: SshOptions, ctx: OperationContext): Promise<void> {
    const { canOffer, offerKey } = await import("./handshake");
    const { publicKey } = access.identity;
    if (!canOffer(publicKey)) return;
    const signer = await (await this.deps.loadKeyring()).signerWithoutPassphrase(access.identity);
    await this.withRetries(access, options, ctx, async () => {
      if (!signer) return offerKey(await this.dial(access, ctx.signal), publicKey);
      const signIn = () => this.signIn(access, signer, ctx.signal);
      (await this.attempt(signIn, (connection) => connection.check(), options, ctx.signal)).connection.close();
    });
  }

  /** Notes that a desktop's guest password has just changed, since the bastion's cache may still hold the old one. */
  expectOldPassword(desktopId: string): void {
    this.oldPasswordUntil.set(desktopId, Date.now() + CACHE_MS);
  }

  close(): void {
    for (const connection of this.connections) connection.close();
  }

  private async withRetries<T>(
    access: SshAccess,
    { timeoutSeconds = WAIT_SECONDS }: SshOptions,
    { signal, progress }: OperationContext,
    attempt: () => Promise<T>,
  ): Promise<T> {
    const { id, name } = access.desktop;
    const bootDeadline = Date.now() + timeoutSeconds * 1000;
    let cacheDeadline: number | undefined;
    for (;;) {
      const began = Date.now();
      let pause = RETRY_MS;
      try {
        return await attempt();
      } catch (error) {
        const oldPasswordFor = (this.oldPasswordUntil.get(id) ?? 0) - began;
        if (isIsardError(error, ...STILL_BOOTING) && Date.now() < bootDeadline) {
          progress?.({ step: msg("ssh-waiting-for-guest", { name }) });
        } else if (isIsardError(error, ...POSSIBLY_STALE) && began < (cacheDeadline ?? Number.POSITIVE_INFINITY)) {
          // The key is authorized again, since the list is replaced whole and another client's write may have undone
          // ours.
          if (!cacheDeadline) await this.deps.targets.authorize(access.desktop, access.identity.publicKey, signal);
          cacheDeadline ??= Date.now() + CACHE_MS;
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
    signIn: () => Promise<SshConnection>,
    open: (connection: SshConnection) => Promise<T>,
    { timeoutSeconds }: SshOptions,
    signal?: AbortSignal,
  ): Promise<ConnectResult<T>> {
    // Only the login counts against the limit, so that a silent guest keeps no other waiting.
    const connection = await this.logins.run(signIn, signal);
    const seconds = timeoutSeconds || ANSWER_SECONDS;
    const error = (): Error => new IsardError("ssh-guest-silent", { name: connection.name, seconds });
    try {
      const opened = await withDeadline({ seconds, signal, error }, (deadline) =>
        abortable(connection.openFirstChannel(open), deadline),
      );
      signal?.throwIfAborted();
      return { connection, opened };
    } catch (error) {
      connection.close();
      throw signal?.aborted ? signal.reason : error;
    }
  }

  private async signIn(access: SshAccess, signer: Signer, signal?: AbortSignal): Promise<SshConnection> {
    const [{ signIn }, isV16Bastion] = await Promise.all([import("./handshake"), this.isV16Bastion()]);
    return this.track(await signIn(await this.dial(access, signal), signer), access.desktop, isV16Bastion);
  }

  /** Makes a connection of a signed-in client, and keeps it so that `close` can end it. */
  private track(client: Client, { name }: Desktop, isV16Bastion: boolean): SshConnection {
    const connection = new SshConnection(client, name, isV16Bastion);
    this.connections.add(connection);
    void connection.ended.then(() => this.connections.delete(connection));
    return connection;
  }

  private async dial({ address, targetId, desktop }: SshAccess, signal?: AbortSignal): Promise<HandshakeOptions> {
    const socket = await this.deps.connector.socket(address, signal);
    return { socket, address, targetId, desktopName: desktop.name, knownHosts: this.deps.knownHosts, signal };
  }
}

function ignoreBastionOff(error: unknown): undefined {
  if (!isIsardError(error, "bastion-not-allowed")) throw error;
}
