import { IsardError, isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { AccountSettingsApi } from "../../isardvdi/account-settings-api";
import type { IsardApi } from "../../isardvdi/api";
import type { Environment } from "../../system/environment";
import type { Log } from "../../system/log";
import type { Connector } from "../../system/network/connector";
import { authority, type Destination } from "../../system/network/hosts";
import type { Routes } from "../../system/network/routes";
import { PRODUCT } from "../../system/product";
import { withDeadline } from "../../system/time";
import { hostOf } from "../account/address";
import { type Profiles, requireChosenProfile } from "../account/profiles";
import type { Session } from "../account/session";
import type { StoredAccount } from "../account/stored-account";
import type { OperationContext } from "../operations/operation-context";
import { CHECKS, type CheckId, type Finding, failed, ok, skipped } from "./finding";
import { checkPath, checkSsh, checkViewer } from "./local-checks";
import { checkNetwork, type NetworkContext, networkNotChecked } from "./network-checks";
import { checkSpice } from "./spice-check";
import { checkVpn } from "./vpn-check";

export type CheckResult = Finding & { id: CheckId };

export interface DoctorDeps {
  environment: Environment;
  log: Log;
  routes: Routes;
  profiles: Profiles;
  storedAccount: StoredAccount;
  /** Reads the default SSH key, if there is one. It throws when the key cannot be read. */
  readSshKey(): Promise<unknown>;
  openConnector(): Promise<Connector>;
  /** Opens the account. It is a function because a failure to open it is one of the findings. */
  openServer(): Promise<{
    session: Session;
    api: IsardApi;
    settingsApi: AccountSettingsApi;
    bastionAddress(): Promise<Destination>;
  }>;
}

type RemoteFindings = Record<Exclude<CheckId, "viewer" | "ssh" | "path">, Finding>;

/** Timeout of each check, unless ISARD_HTTP_TIMEOUT sets another. */
const TIMEOUT_SECONDS = 10;

/** Checks this computer's setup and its connection to the server. It signs nobody in, and installs nothing. */
export class Doctor {
  constructor(private readonly deps: DoctorDeps) {}

  async examine({ signal }: OperationContext): Promise<CheckResult[]> {
    const { environment, log } = this.deps;
    const [remote, ssh, path] = await Promise.all([
      this.checkRemote(signal),
      checkSsh(environment, this.deps.readSshKey).catch(failed),
      this.withTimeout("isard", signal, (limited) => checkPath(environment, limited)).catch(failed),
    ]);
    signal?.throwIfAborted();
    const findings = { ...remote, viewer: await checkViewer(environment, log), ssh, path };
    return CHECKS.map((id) => ({ id, ...findings[id] }));
  }

  private async checkRemote(signal?: AbortSignal): Promise<RemoteFindings> {
    const none = skipped(msg("doctor-needs-server"));
    const unreached = { ...networkNotChecked(), session: none, spice: none, bastion: none, vpn: none };
    let network: NetworkContext;
    try {
      const { profiles } = this.deps;
      network = {
        profiles,
        profile: requireChosenProfile(await profiles.current()),
        connector: await this.deps.openConnector(),
      };
    } catch (error) {
      return { ...unreached, server: failed(error) };
    }
    const host = hostOf(network.profile.origin);
    const found = await this.withTimeout(host, signal, (limited) => checkNetwork(network, limited));
    if (found.generation.status !== "ok") return { ...unreached, ...found };

    const session = await this.withTimeout(host, signal, (limited) => this.checkSession(limited)).catch(failed);
    const noSession = skipped(msg("doctor-needs-session"));
    if (session.status !== "ok") return { ...found, session, spice: noSession, bastion: noSession, vpn: noSession };
    const { api, settingsApi } = await this.deps.openServer();
    const spiceDeps = { ...this.deps, api, origin: network.profile.origin };
    const spice = await this.withTimeout(host, signal, (limited) => checkSpice(spiceDeps, limited)).catch(
      // This is only a warning, since the built-in console does not use that port.
      (error): Finding => ({ ...failed(error), status: "warning" }),
    );
    const bastion = await this.checkBastion(network, signal).catch(
      // A bastion that the account may not use is only a warning, since everything but SSH works without it.
      (error): Finding => ({
        ...failed(error),
        status: isIsardError(error, "bastion-not-allowed") ? "warning" : "failed",
      }),
    );
    const isBastionOff = "error" in bastion && bastion.error.code === "bastion-not-allowed";
    const vpn = isBastionOff
      ? await checkVpn({ ...this.deps, api, settingsApi }, signal).catch(
          (error): Finding => ({ ...failed(error), status: "warning" }),
        )
      : skipped(msg("doctor-vpn-unused"));
    return {
      ...found,
      session,
      spice,
      bastion: vpn.status === "ok" ? skipped(msg("doctor-bastion-off")) : bastion,
      vpn,
    };
  }

  private async checkSession(signal: AbortSignal): Promise<Finding> {
    const { session, api } = await this.deps.openServer();
    session.neverSignIn();
    const { name, username } = await api.user(signal);
    const { credential } = await this.deps.storedAccount.status();
    return ok(msg(credential === "session" ? "doctor-session" : "doctor-session-key", { name, username }));
  }

  /**
   * Checks that the bastion answers an SSH greeting. The server's front proxy waits for the client to speak first, and
   * stays silent when the bastion is off.
   */
  private async checkBastion({ connector }: NetworkContext, signal?: AbortSignal): Promise<Finding> {
    const address = await (await this.deps.openServer()).bastionAddress();
    const silent = (): IsardError => new IsardError("ssh-bastion-silent", { ...address });
    await withDeadline({ seconds: this.seconds, signal, error: silent }, async (limited) => {
      const socket = await connector.socket(address, limited);
      limited.addEventListener("abort", () => socket.destroy(), { once: true });
      socket.write(`SSH-2.0-${PRODUCT.id.replaceAll("-", "_")}\r\n`);
      const greeting = await new Promise<unknown>((resolve) =>
        socket.once("data", resolve).once("close", resolve).resume(),
      );
      socket.destroy();
      if (!String(greeting).includes("SSH-")) throw silent();
    });
    return ok(msg("doctor-bastion", { address: authority(address) }));
  }

  private withTimeout<T>(
    host: string,
    signal: AbortSignal | undefined,
    step: (signal: AbortSignal) => Promise<T>,
  ): Promise<T> {
    const { seconds } = this;
    return withDeadline({ seconds, signal, error: () => new IsardError("reply-timeout", { host, seconds }) }, step);
  }

  private get seconds(): number {
    const limit = Number(this.deps.environment.env.ISARD_HTTP_TIMEOUT);
    return limit > 0 ? limit : TIMEOUT_SECONDS;
  }
}
