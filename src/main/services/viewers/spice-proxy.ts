import { type Destination, destinationOf } from "../../system/network/hosts";

/** The proxy that a SPICE connection file names, if any. */
export function spiceProxyOf(content: string): Destination | undefined {
  const url = `http://${/^proxy=(?:\w+:\/\/)?(.*)$/m.exec(content)?.[1] ?? ""}`;
  return URL.canParse(url) ? destinationOf(new URL(url)) : undefined;
}
