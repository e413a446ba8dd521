export interface Destination {
  /** A name or an IP address. An IPv6 address has no brackets. */
  host: string;
  port: number;
}

export function destinationOf(url: URL): Destination {
  return { host: url.hostname.replace(/^\[|\]$/g, ""), port: Number(url.port) || (isSecure(url) ? 443 : 80) };
}

export function isSecure(url: URL): boolean {
  return url.protocol === "https:" || url.protocol === "wss:";
}

/** `host:port`, as CONNECT and URLs write it. */
export function authority({ host, port }: Destination): string {
  return `${host.includes(":") ? `[${host}]` : host}:${port}`;
}

/** `host:port` for messages, without port 443. */
export function displayHost(destination: Destination): string {
  return authority(destination).replace(/:443$/, "");
}

export function isLoopback(host: string): boolean {
  return /^(localhost|.+\.localhost|127(\.\d{1,3}){3}|\[?::1\]?)$/i.test(host);
}
