import { IsardError } from "../../../../../common/errors";
import type { Desktop } from "../../../../../common/model";
import { isRunning, isStarting } from "../../../../../common/states";
import type { Destination } from "../../../../system/network/hosts";
import type { LegacyDesktops, WaitContext } from "../../../desktops/legacy";
import type { SshIdentities, SshIdentity } from "../keys/identities";
import type { BastionTargets } from "./targets";

export type Starter = Pick<LegacyDesktops, "ensureRunning">;

/** How to get into a desktop. */
export interface SshOptions extends WaitContext {
  /** Whether a stopped desktop is started. One that is already starting is waited for either way. */
  start: boolean;
  /** A key file, as typed. */
  identity?: string;
  /** For a desktop that is not the user's own, such as a student's. */
  power?: Starter;
}

/** All that an SSH client needs. */
export interface SshAccess {
  desktop: Desktop;
  address: Destination;
  targetId: string;
  identity: SshIdentity;
  /** The desktop was started, or the key listed, just now: the bastion or the guest may not be ready. */
  isFresh: boolean;
}

/** The network from which the server learns a guest's address. */
const BASTION_NETWORK = "wireguard";

/** Does the part of a connection that goes through the API. */
export class SshAccessProvider {
  constructor(
    private readonly targets: BastionTargets,
    private readonly identities: SshIdentities,
    private readonly ownDesktops: Starter,
  ) {}

  async prepare(listed: Desktop, sshOptions: SshOptions): Promise<SshAccess> {
    const wasReady = listed.state === "Started" && listed.ip !== null;
    const desktop = wasReady ? listed : await this.bringUp(listed, sshOptions);
    // After the start: server 17 then overwrites the target with the class's settings.
    const access = await this.authorize(desktop, sshOptions);
    return { ...access, isFresh: access.isFresh || !wasReady };
  }

  /** Lists the key, whether or not the desktop runs. */
  async authorize(desktop: Desktop, sshOptions: Pick<SshOptions, "identity" | "signal">): Promise<SshAccess> {
    const identity = await this.identities.choose(sshOptions.identity);
    // In turn: side by side they would need a second connection, whose handshake takes longer than a request.
    const address = await this.targets.address();
    const { targetId, changed } = await this.targets.authorize(desktop, identity.publicKey, sshOptions.signal);
    return { desktop, address, targetId, identity, isFresh: changed };
  }

  /** Whatever would make the wait pointless is found out before it. */
  private async bringUp(desktop: Desktop, sshOptions: SshOptions): Promise<Desktop> {
    const { name, networks } = desktop;
    await this.targets.address();
    if (networks.length > 0 && !networks.includes(BASTION_NETWORK)) throw new IsardError("ssh-no-network", { name });
    if (!sshOptions.start && !isRunning(desktop) && !isStarting(desktop)) {
      throw new IsardError("ssh-desktop-not-running", { name });
    }
    await this.identities.choose(sshOptions.identity);
    return (sshOptions.power ?? this.ownDesktops).ensureRunning(desktop, "ssh", sshOptions);
  }
}
