export interface Destination {
  /** A name or an address; IPv6 without brackets. */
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

/** As a person knows it: without the usual port. */
export function displayName(destination: Destination): string {
  return authority(destination).replace(/:443$/, "");
}

export function isLoopback(host: string): boolean {
  return /^(localhost|.+\.localhost|127(\.\d{1,3}){3}|\[?::1\]?)$/i.test(host);
}
