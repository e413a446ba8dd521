import type { Client } from "ssh2";
import { IsardError, isIsardError } from "../../../../../common/errors";
import { msg } from "../../../../../common/messages/message";
import type { Desktop, GuestCredentials } from "../../../../../common/model";
import type { DesktopApi } from "../../../../isardvdi/api";
import { abortable } from "../../../../system/concurrency";
import { sleep } from "../../../../system/time";
import { WAIT_SECONDS } from "../../../desktops/state-reader";
import { confirmDestructive } from "../../../operations/confirm-destructive";
import type { OperationContext } from "../../../operations/operation-context";
import { connectToGuest, findTunnel, type TunnelDeps, type VpnTunnel } from "../../../vpn/tunnel";
import type { SshAccessProvider, SshOptions } from "../bastion/prepare-access";
import type { DirectConnector } from "../bastion/ssh-connector";
import { fingerprint, type PublicKey } from "../keys/key-format";
import type { KnownHosts } from "../keys/known-hosts";
import { guestHostEntry } from "./host-entry";
import { logInWithPassword } from "./password-login";

export interface DirectSshDeps extends TunnelDeps {
  api: Pick<DesktopApi, "desktops" | "desktopSettings">;
  accessProvider: SshAccessProvider;
  knownHosts: KnownHosts;
}

const RETRY_MS = 1000;

/** Connects to the user's own desktops through their VPN, where the bastion is off. */
export class DirectSsh implements DirectConnector {
  private lookUp: Promise<{ tunnel: VpnTunnel; own: Desktop[] } | undefined> | undefined;

  constructor(private readonly deps: DirectSshDeps) {}

  /**
   * Returns the tunnel, and the desktop as it is now, since its earlier address may have gone to another. It throws
   * when the VPN is down or the desktop is a student's: the server's firewall lets only the owner through.
   */
  async find(desktop: Desktop, signal?: AbortSignal): Promise<{ tunnel: VpnTunnel; desktop: Desktop }> {
    // Overlapping calls share the requests, which therefore take no signal.
    this.lookUp ??= findTunnel(this.deps)
      .then(async (tunnel) => tunnel && { tunnel, own: await this.deps.api.desktops() })
      .finally(() => {
        this.lookUp = undefined;
      });
    const found = await abortable(this.lookUp, signal);
    const current = found?.own.find(({ id }) => id === desktop.id);
    if (!found || !current) throw new IsardError("bastion-not-allowed");
    return { tunnel: found.tunnel, desktop: { ...current, name: desktop.name } };
  }

  /** Starts the desktop if need be, and calls `attempt` with a way to sign in. It retries while the guest boots. */
  async connect<T>(
    listed: Desktop,
    options: SshOptions,
    ctx: OperationContext,
    attempt: (logIn: () => Promise<Client>) => Promise<T>,
  ): Promise<T> {
    const { signal } = ctx;
    const found = await this.find(listed, signal);
    const isReady = found.desktop.state === "Started" && found.desktop.ip !== null;
    const desktop = isReady ? found.desktop : await this.deps.accessProvider.ensureRunning(found.desktop, options, ctx);
    const { id, name } = desktop;
    const { credentials } = await this.deps.api.desktopSettings(id, signal);
    if (!credentials.username || !credentials.password) throw new IsardError("ssh-no-credentials", { name });

    const deadline = Date.now() + (options.timeoutSeconds ?? WAIT_SECONDS) * 1000;
    for (;;) {
      try {
        return await attempt(() => this.logIn(found.tunnel, desktop, credentials, ctx));
      } catch (error) {
        if (!isIsardError(error, "ssh-guest-not-listening", "vpn-guest-unreachable") || Date.now() >= deadline)
          throw error;
        ctx.progress?.({ step: msg("ssh-waiting-for-guest", { name }) });
      }
      await sleep(RETRY_MS, signal);
    }
  }

  /** Signs in. If the host key has changed, it hangs up, asks the user, and signs in again with the key that they saw. */
  private async logIn(
    tunnel: VpnTunnel,
    desktop: Desktop,
    credentials: GuestCredentials,
    ctx: OperationContext,
  ): Promise<Client> {
    const { knownHosts } = this.deps;
    const { signal, prompter } = ctx;
    const { name } = desktop;
    const entry = guestHostEntry(desktop);
    const learnt = (key: PublicKey) => msg("vpn-host-key-learnt", { name, fingerprint: fingerprint(key) });
    let offered: PublicKey | undefined;
    const verifyHostKey = (key: PublicKey): Promise<void> => {
      offered = key;
      return knownHosts.verify(entry, key, learnt(key)).catch((error: unknown) => {
        if (!isIsardError(error, "ssh-host-key-changed")) throw error;
        throw new IsardError("vpn-host-key-changed", { name, fingerprint: fingerprint(key) });
      });
    };
    const logIn = async (): Promise<Client> => {
      const socket = await connectToGuest(this.deps, tunnel, { name, ip: desktop.ip ?? "" }, signal);
      return logInWithPassword({ socket, name, credentials, verifyHostKey, signal });
    };
    try {
      return await logIn();
    } catch (error) {
      if (!isIsardError(error, "vpn-host-key-changed") || !offered || !prompter?.canAsk) throw error;
      const details = [msg("vpn-host-key-detail", { fingerprint: fingerprint(offered) })];
      await confirmDestructive({ question: msg("vpn-host-key-question", { name }), details }, {}, ctx);
      await knownHosts.forget(entry);
      await verifyHostKey(offered);
      return logIn();
    }
  }
}
