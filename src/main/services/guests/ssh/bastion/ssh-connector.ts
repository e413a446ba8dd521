import { isIsardError } from "../../../../../common/errors";
import { phrase } from "../../../../../common/messages/message";
import type { Desktop, Generation } from "../../../../../common/model";
import type { Connector } from "../../../../system/network/connector";
import { sleep } from "../../../../system/time";
import { WAIT_SECONDS } from "../../../desktops/power";
import type { Identities } from "../keys/identities";
import { type Keyring, plainSigner, type Signer } from "../keys/keyring";
import type { KnownHosts } from "../keys/known-hosts";
import type { RecentRoute } from "../ssh-state-file";
import { POSSIBLY_STALE, STILL_BOOTING } from "./failures";
import { canOffer, type Handshake, offerKey, signIn } from "./handshake";
import { HeadStart } from "./head-start";
import type { Reach, Route, Routes } from "./prepare-access";
import type { RecentRoutes } from "./recent-routes";
import { GuestLink } from "./ssh-connection";
import type { Targets } from "./targets";

/** The bastion keeps a target and a desktop for 10 s from when it last loaded them. */
const CACHE_MS = 11_000;
const RETRY_MS = 1000;

export interface LinksParts {
  routes: Routes;
  targets: Targets;
  recentRoutes: RecentRoutes;
  identities: Identities;
  keyring: Keyring;
  knownHosts: KnownHosts;
  connector: Pick<Connector, "socket">;
  generation: () => Generation;
}

type Door = Pick<Route, "address" | "targetId"> & { desktop: { name: string } };

export interface Connected<T> {
  link: GuestLink;
  opened: T;
}

/** Connects to desktops with the embedded client, waiting out a guest that boots and a bastion that lags. */
export class Links {
  private readonly live = new Set<GuestLink>();
  private readonly oldPasswordUntil = new Map<string, number>();
  private headStart: HeadStart | undefined;

  constructor(private readonly parts: LinksParts) {}

  get isLossy(): boolean {
    return this.parts.generation() === "v3";
  }

  /** `open` makes the first request, which alone shows whether the guest is there. It may be called again. */
  async connect<T>(desktop: Desktop, reach: Reach, open: (link: GuestLink) => Promise<T>): Promise<Connected<T>> {
    const route = await this.parts.routes.prepare(desktop, reach);
    const signer = await this.parts.keyring.signer(route.identity, reach.person);
    if (reach.word) await this.parts.recentRoutes.remember(reach.word, route, reach.signal);
    return this.patiently(route, reach, () => this.attempt(route, signer, open, reach.signal));
  }

  /** Gives the next connection a head start. Not with a key that has a passphrase: an agent may ask a person. */
  async anticipate(recent: RecentRoute): Promise<void> {
    const identity = await this.parts.identities.existing().catch(() => undefined);
    const signer = plainSigner(identity?.privateKey);
    if (!identity || !signer) return;
    const { name, host, port, targetId } = recent;
    const door = { address: { host, port }, targetId, desktop: { name } };
    this.headStart = new HeadStart(recent, identity.publicKey, (signal) => this.link(door, signer, signal));
    await this.headStart.underWay;
  }

  /** Goes ahead of OpenSSH, which would neither wait nor say what is wrong. Never asks for a passphrase. */
  async probe(route: Route, reach: Reach): Promise<void> {
    const { publicKey } = route.identity;
    if (!canOffer(publicKey)) return;
    const signer = await this.parts.keyring.signerAtHand(route.identity);
    await this.patiently(route, reach, async () => {
      if (!signer) return offerKey(await this.dial(route, reach.signal), publicKey);
      (await this.attempt(route, signer, (link) => link.check(), reach.signal)).link.close();
    });
  }

  /** Call it when a desktop has stopped for a change of password: the bastion may still hold the old one. */
  expectOldPassword(desktopId: string): void {
    this.oldPasswordUntil.set(desktopId, Date.now() + CACHE_MS);
  }

  close(): void {
    this.headStart?.drop();
    for (const link of this.live) link.close();
  }

  private async patiently<T>(route: Route, reach: Reach, attempt: () => Promise<T>): Promise<T> {
    const { signal, onProgress, timeoutSeconds = WAIT_SECONDS } = reach;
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
          onProgress?.({ step: phrase("ssh-waiting-for-guest", { name }) });
        } else if (isIsardError(error, ...POSSIBLY_STALE) && began < (freshBy ?? Number.POSITIVE_INFINITY)) {
          // The list of keys is replaced whole, so somebody else's write may have undone ours.
          if (!freshBy) await this.parts.targets.authorize(route.desktop, route.identity.publicKey, signal);
          freshBy ??= Date.now() + CACHE_MS;
          onProgress?.({ step: phrase("ssh-waiting-for-bastion") });
        } else if (isIsardError(error, "ssh-password-refused") && oldPasswordFor > 0) {
          pause = oldPasswordFor;
          onProgress?.({ step: phrase("ssh-waiting-for-bastion") });
        } else {
          throw error;
        }
      }
      await sleep(pause, signal);
    }
  }

  private async attempt<T>(
    route: Route,
    signer: Signer,
    open: (link: GuestLink) => Promise<T>,
    signal?: AbortSignal,
  ): Promise<Connected<T>> {
    const { headStart } = this;
    this.headStart = undefined;
    const link = (await headStart?.claim(route, signal)) ?? (await this.link(route, signer, signal));
    const abort = (): void => link.close();
    signal?.addEventListener("abort", abort, { once: true });
    try {
      const opened = await link.first(open);
      signal?.throwIfAborted();
      return { link, opened };
    } catch (error) {
      link.close();
      throw signal?.aborted ? signal.reason : error;
    } finally {
      signal?.removeEventListener("abort", abort);
    }
  }

  private async link(door: Door, signer: Signer, signal?: AbortSignal): Promise<GuestLink> {
    const client = await signIn(await this.dial(door, signal), signer);
    const link = new GuestLink(client, door.desktop.name, this.isLossy);
    this.live.add(link);
    void link.ended.then(() => this.live.delete(link));
    return link;
  }

  private async dial({ address, targetId, desktop }: Door, signal?: AbortSignal): Promise<Handshake> {
    const socket = await this.parts.connector.socket(address, signal);
    return { socket, address, targetId, desktopName: desktop.name, knownHosts: this.parts.knownHosts, signal };
  }
}
