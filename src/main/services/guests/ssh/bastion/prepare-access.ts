import { IsardError } from "../../../../../common/errors";
import type { Desktop } from "../../../../../common/model";
import { isRunning, isStarting } from "../../../../../common/states";
import type { Destination } from "../../../../system/network/hosts";
import type { Power } from "../../../desktops/power";
import type { StartOrder } from "../../../desktops/start-order";
import type { OperationContext } from "../../../operations/operation-context";
import type { SshIdentities, SshIdentity } from "../keys/identities";
import { Limiter } from "./limiter";
import type { BastionTargets } from "./targets";

export interface SshOptions {
  /** Whether a stopped desktop is started. One that is already starting is waited for either way. */
  start: boolean;
  /** The path of a key file, as typed. Without it, the default key is used. */
  identity?: string;
  /** How long to wait for the desktop to start, and then for its SSH server, and then for each answer. */
  timeoutSeconds?: number;
  /** Orders the starts of one action on many guests. */
  startOrder?: StartOrder;
}

/** What an SSH client needs to connect to a desktop. */
export interface SshAccess {
  desktop: Desktop;
  address: Destination;
  targetId: string;
  identity: SshIdentity;
  /** Whether the desktop was started or the key authorized just now, so that the guest or bastion may not be ready. */
  isNew: boolean;
}

/** The network from which the server learns a guest's address. */
const BASTION_NETWORK = "wireguard";

/** Makes the API requests that an SSH connection needs: it starts the desktop, and authorizes the key. */
export class SshAccessProvider {
  private readonly requests = new Limiter();

  constructor(
    private readonly targets: BastionTargets,
    private readonly identities: SshIdentities,
    private readonly power: Power,
  ) {}

  async prepare(listed: Desktop, options: SshOptions, ctx: OperationContext): Promise<SshAccess> {
    const wasReady = listed.state === "Started" && listed.ip !== null;
    // The bastion and the key are checked first, so that no desktop is started in vain.
    await this.targets.address();
    const checkKey = () => this.identities.choose(options.identity);
    const desktop = wasReady ? listed : await this.ensureRunning(listed, options, ctx, checkKey);
    // The key is authorized after the start, since server 17 then overwrites the target with the class's settings.
    const access = await this.authorize(desktop, options.identity, ctx);
    return { ...access, isNew: access.isNew || !wasReady };
  }

  /** Authorizes the key on a desktop, whether or not it runs. */
  async authorize(desktop: Desktop, identityPath: string | undefined, ctx: OperationContext): Promise<SshAccess> {
    const identity = await this.identities.choose(identityPath);
    // These requests go one after the other. A second connection's handshake would take longer than a request.
    const address = await this.targets.address();
    const { targetId, changed } = await this.requests.run(
      () => this.targets.authorize(desktop, identity.publicKey, ctx.signal),
      ctx.signal,
    );
    return { desktop, address, targetId, identity, isNew: changed };
  }

  /** Starts the desktop and waits for its address. It first checks whatever would make the wait pointless. */
  async ensureRunning(
    desktop: Desktop,
    options: SshOptions,
    ctx: OperationContext,
    beforeStart?: () => Promise<unknown>,
  ): Promise<Desktop> {
    const { name, networks } = desktop;
    if (networks.length > 0 && !networks.includes(BASTION_NETWORK)) throw new IsardError("ssh-no-network", { name });
    if (!options.start && !isRunning(desktop) && !isStarting(desktop)) {
      throw new IsardError("ssh-desktop-not-running", { name });
    }
    await beforeStart?.();
    const wait = { timeoutSeconds: options.timeoutSeconds };
    const start = (): Promise<Desktop> => this.requests.run(() => this.power.start(desktop, wait, ctx), ctx.signal);
    const untilRunning = (first: Desktop): Promise<Desktop> => this.power.waitFor(first, "running", wait, ctx);
    const starting = await (options.startOrder?.start(desktop, start, untilRunning) ?? start());
    return this.power.waitFor(starting, "address", wait, ctx);
  }
}
