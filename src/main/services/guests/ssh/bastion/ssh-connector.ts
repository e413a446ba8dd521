import { isIsardError } from "../../../../../common/errors";
import { msg } from "../../../../../common/messages/message";
import type { Desktop, Generation } from "../../../../../common/model";
import type { Connector } from "../../../../system/network/connector";
import { sleep } from "../../../../system/time";
import { WAIT_SECONDS } from "../../../desktops/power";
import type { Keyring, Signer } from "../keys/keyring";
import type { KnownHosts } from "../keys/known-hosts";
import { POSSIBLY_STALE, STILL_BOOTING } from "./failures";
import { canOffer, type Handshake, offerKey, signIn } from "./handshake";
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

export interface Connected<T> {
  link: SshConnection;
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
    open: (link: SshConnection) => Promise<T>,
  ): Promise<Connected<T>> {
    const route = await this.deps.routes.prepare(desktop, sshOptions);
    const signer = await this.deps.keyring.signer(route.identity, sshOptions.prompter);
    return this.withRetries(route, sshOptions, () => this.attempt(route, signer, open, sshOptions.signal));
  }

  /** Goes ahead of OpenSSH, which would neither wait nor say what is wrong. Never asks for a passphrase. */
  async probe(route: SshAccess, sshOptions: SshOptions): Promise<void> {
    const { publicKey } = route.identity;
    if (!canOffer(publicKey)) return;
    const signer = await this.deps.keyring.signerAtHand(route.identity);
    await this.withRetries(route, sshOptions, async () => {
      if (!signer) return offerKey(await this.dial(route, sshOptions.signal), publicKey);
      (await this.attempt(route, signer, (link) => link.check(), sshOptions.signal)).link.close();
    });
  }

  /** Call it when a desktop has stopped for a change of password: the bastion may still hold the old one. */
  expectOldPassword(desktopId: string): void {
    this.oldPasswordUntil.set(desktopId, Date.now() + CACHE_MS);
  }

  close(): void {
    for (const link of this.live) link.close();
  }

  private async withRetries<T>(route: SshAccess, sshOptions: SshOptions, attempt: () => Promise<T>): Promise<T> {
    const { signal, progress, timeoutSeconds = WAIT_SECONDS } = sshOptions;
    const { id, name } = route.desktop;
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
          if (!freshBy) await this.deps.targets.authorize(route.desktop, route.identity.publicKey, signal);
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
    route: SshAccess,
    signer: Signer,
    open: (link: SshConnection) => Promise<T>,
    signal?: AbortSignal,
  ): Promise<Connected<T>> {
    const link = await this.link(route, signer, signal);
    const abort = (): void => link.close();
    signal?.addEventListener("abort", abort, { once: true });
    try {
      const opened = await link.openFirstChannel(open);
      signal?.throwIfAborted();
      return { link, opened };
    } catch (error) {
      link.close();
      throw signal?.aborted ? signal.reason : error;
    } finally {
      signal?.removeEventListener("abort", abort);
    }
  }

  private async link(route: SshAccess, signer: Signer, signal?: AbortSignal): Promise<SshConnection> {
    const client = await signIn(await this.dial(route, signal), signer);
    const link = new SshConnection(client, route.desktop.name, await this.isV16Bastion());
    this.live.add(link);
    void link.ended.then(() => this.live.delete(link));
    return link;
  }

  private async dial({ address, targetId, desktop }: SshAccess, signal?: AbortSignal): Promise<Handshake> {
    const socket = await this.deps.connector.socket(address, signal);
    return { socket, address, targetId, desktopName: desktop.name, knownHosts: this.deps.knownHosts, signal };
  }
}
