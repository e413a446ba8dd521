import { IsardError } from "../../../common/errors";
import { authority, type Destination, destinationOf, isLoopback } from "../../system/network/hosts";

/** The proxy that a SPICE connection file names, if any. */
export function spiceProxyOf(content: string): Destination | undefined {
  const url = `http://${/^proxy=(?:\w+:\/\/)?(.*)$/m.exec(content)?.[1] ?? ""}`;
  return URL.canParse(url) ? destinationOf(new URL(url)) : undefined;
}

/** Throws if a remote server announces a proxy such as `localhost`, which the viewer would look for on this computer. */
export function checkSpiceProxy(proxy: Destination | undefined, serverOrigin: string): void {
  if (proxy && isLoopback(proxy.host) && !isLoopback(new URL(serverOrigin).hostname)) {
    throw new IsardError("spice-proxy-local", { proxy: authority(proxy) });
  }
}
