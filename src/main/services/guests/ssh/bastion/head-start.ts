import { sleep } from "../../../../system/time";
import type { PublicKey } from "../keys/key-format";
import type { RecentRoute } from "../ssh-state-file";
import type { SshAccess } from "./prepare-access";
import { isSameRoute } from "./recent-routes";
import type { SshConnection } from "./ssh-connection";

/** A handshake is a few short turns, and the API's start would hold up each. One that takes longer runs beside it. */
const LEAD_MS = 25;
/** A bastion that cannot reach the guest hangs up after 2 s, and says why only to a channel opened before then. */
const UNASKED_MS = 500;

/**
 * A sign-in along a recent route, so that the bastion reaches the guest while the API is still being asked.
 * The user's command gets the connection only once the API has named the same route.
 */
export class HeadStart {
  /** Resolves when it is time to ask the API. */
  readonly underWay: Promise<unknown>;
  private readonly link: Promise<SshConnection>;
  private readonly dropped = new AbortController();
  private readonly claimed = new AbortController();

  constructor(
    private readonly recent: RecentRoute,
    private readonly key: PublicKey,
    signIn: (signal: AbortSignal) => Promise<SshConnection>,
  ) {
    const signingIn = signIn(this.dropped.signal);
    this.link = signingIn.then((link) => this.hold(link));
    this.link.catch(() => {});
    this.underWay = Promise.race([signingIn.catch(() => {}), sleep(LEAD_MS)]);
  }

  /** Undefined when it is of no use. Its failure is thrown, so that a wrong guest password is still tried only once. */
  async claim(route: SshAccess, signal?: AbortSignal): Promise<SshConnection | undefined> {
    const fits = isSameRoute(this.recent, route) && route.identity.publicKey.base64 === this.key.base64;
    if (!fits || route.isFresh || signal?.aborted) return void this.drop();
    const abort = (): void => this.drop();
    signal?.addEventListener("abort", abort, { once: true });
    this.claimed.abort();
    try {
      const link = await this.link;
      return link.lost ? undefined : link;
    } finally {
      signal?.removeEventListener("abort", abort);
      signal?.throwIfAborted();
    }
  }

  drop(): void {
    this.dropped.abort();
    this.claimed.abort();
  }

  private async hold(link: SshConnection): Promise<SshConnection> {
    this.dropped.signal.addEventListener("abort", () => link.close(), { once: true });
    await sleep(UNASKED_MS, this.claimed.signal).catch(() => {});
    if (!this.claimed.signal.aborted) await link.openFirstChannel(() => link.check());
    return link;
  }
}
