import { IsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import { isRunning } from "../../../common/states";
import { viewersOf } from "../../../common/viewers";
import type { AccessApi, DesktopApi } from "../../isardvdi/api";
import type { Environment } from "../../system/environment";
import type { Log } from "../../system/log";
import { Connector } from "../../system/network/connector";
import { authority } from "../../system/network/hosts";
import { checkViewerProxy } from "../viewers/check-proxy";
import { spiceProxyOf } from "../viewers/spice-proxy";
import { type Finding, ok, skipped } from "./finding";

interface SpiceCheckDeps {
  api: AccessApi & DesktopApi;
  origin: string;
  environment: Environment;
  log: Log;
}

/** Checks that the SPICE proxy accepts connections. The server names it only in a running desktop's viewer file. */
export async function checkSpice(
  { api, origin, environment, log }: SpiceCheckDeps,
  signal: AbortSignal,
): Promise<Finding> {
  const desktop = (await api.desktops(signal)).find((one) => isRunning(one) && viewersOf(one).includes("spice"));
  const proxy = desktop && spiceProxyOf(await api.viewerFile(desktop.id, "file-spice", signal));
  if (!proxy) return skipped(msg("doctor-spice-needs-desktop"));
  checkViewerProxy(proxy, origin);
  // This connector has no proxy settings, since virt-viewer connects directly.
  const direct = new Connector({ environment: { ...environment, env: {} }, log });
  try {
    (await direct.socket(proxy, signal)).destroy();
  } catch {
    throw new IsardError("spice-blocked", {
      proxy: authority(proxy),
      reason: signal.aborted ? "no answer" : "no connection",
    });
  } finally {
    direct.close();
  }
  return ok(msg("doctor-spice", { address: authority(proxy) }));
}
