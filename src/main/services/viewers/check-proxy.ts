import { IsardError } from "../../../common/errors";
import { authority, type Destination, isLoopback } from "../../system/network/hosts";

/** Throws if a remote server announces a SPICE, VNC or RDP proxy such as `localhost`, which would be this computer. */
export function checkViewerProxy(proxy: Destination | undefined, serverOrigin: string): void {
  if (proxy && isLoopback(proxy.host) && !isLoopback(new URL(serverOrigin).hostname)) {
    throw new IsardError("viewer-proxy-local", { proxy: authority(proxy) });
  }
}
