import { IsardError } from "../../../../../common/errors";
import type { Desktop } from "../../../../../common/model";
import { isRunning, isStarting } from "../../../../../common/states";
import type { Destination } from "../../../../system/network/hosts";
import type { Power, Waiting } from "../../../desktops/power";
import type { Identities, Identity } from "../keys/identities";
import type { Targets } from "./targets";

export type Starter = Pick<Power<Desktop>, "ensureRunning">;

/** How to get into a desktop. */
export interface Reach extends Waiting {
  /** Whether a stopped desktop is started. One that is already starting is waited for either way. */
  start: boolean;
  /** A key file, as typed. */
  identity?: string;
  /** For a desktop that is not the user's own, such as a student's. */
  starter?: Starter;
  /** The name as it was typed, under which the route is remembered for `Links.anticipate`. */
  word?: string;
}

/** All that an SSH client needs. */
export interface Route {
  desktop: Desktop;
  address: Destination;
  targetId: string;
  identity: Identity;
  /** The desktop was started, or the key listed, just now: the bastion or the guest may not be ready. */
  isFresh: boolean;
}

/** The network from which the server learns a guest's address. */
const BASTION_NETWORK = "wireguard";

/** Does the part of a connection that goes through the API. */
export class Routes {
  constructor(
    private readonly targets: Targets,
    private readonly identities: Identities,
    private readonly ownDesktops: Starter,
  ) {}

  async prepare(listed: Desktop, reach: Reach): Promise<Route> {
    const wasReady = listed.state === "Started" && listed.ip !== null;
    const desktop = wasReady ? listed : await this.bringUp(listed, reach);
    // After the start: server 17 then overwrites the target with the class's settings.
    const route = await this.authorize(desktop, reach);
    return { ...route, isFresh: route.isFresh || !wasReady };
  }

  /** Lists the key, whether or not the desktop runs. */
  async authorize(desktop: Desktop, reach: Pick<Reach, "identity" | "signal">): Promise<Route> {
    const identity = await this.identities.choose(reach.identity);
    // In turn: side by side they would need a second connection, whose handshake takes longer than a request.
    const address = await this.targets.address();
    const { targetId, changed } = await this.targets.authorize(desktop, identity.publicKey, reach.signal);
    return { desktop, address, targetId, identity, isFresh: changed };
  }

  /** Whatever would make the wait pointless is found out before it. */
  private async bringUp(desktop: Desktop, reach: Reach): Promise<Desktop> {
    const { name, networks } = desktop;
    await this.targets.address();
    if (networks.length > 0 && !networks.includes(BASTION_NETWORK)) throw new IsardError("ssh-no-network", { name });
    if (!reach.start && !isRunning(desktop) && !isStarting(desktop)) {
      throw new IsardError("ssh-desktop-not-running", { name });
    }
    await this.identities.choose(reach.identity);
    return (reach.starter ?? this.ownDesktops).ensureRunning(desktop, "ssh", reach);
  }
}
