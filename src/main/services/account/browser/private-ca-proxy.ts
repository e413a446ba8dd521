import { type DetailedPeerCertificate, rootCertificates } from "node:tls";
import { asObject, type JsonObject, optionalString } from "../../../isardvdi/json";
import type { Connector } from "../../../system/network/connector";
import { destinationOf } from "../../../system/network/hosts";

const DROPPED_HEADERS = /^(accept-encoding|connection|content-length|transfer-encoding|keep-alive)$/i;

/**
 * Carries a browser's requests to hosts that only a private CA or a confirmed fingerprint vouches for.
 * Chromium's own switch for this accepts any chain that merely includes the certificate, so it is not used.
 */
export class PrivateCaProxy {
  private readonly isPrivate = new Map<string, Promise<boolean>>();

  constructor(private readonly connector: Connector) {}

  /** Returns the DevTools command that answers a `Fetch.requestPaused` event. */
  async answer({ requestId, request }: JsonObject): Promise<[method: string, params: JsonObject]> {
    const { url: address, method, headers, postDataEntries } = asObject(request);
    const url = new URL(String(address));
    if (!(await this.needsProxy(url))) return ["Fetch.continueRequest", { requestId }];
    const parts = Array.isArray(postDataEntries) ? postDataEntries : [];
    const body = Buffer.concat(parts.map((part) => Buffer.from(optionalString(asObject(part).bytes) ?? "", "base64")));
    try {
      const reply = await this.connector.requestBytes({
        url,
        method: String(method),
        headers: Object.fromEntries(
          headerList(asObject(headers)).map(({ name, value }) => [name.toLowerCase(), value]),
        ),
        body: body.length > 0 ? body : undefined,
        repeatable: method === "GET",
      });
      const response = { responseCode: reply.status, responseHeaders: headerList(reply.headers) };
      return ["Fetch.fulfillRequest", { requestId, ...response, body: reply.body.toString("base64") }];
    } catch {
      return ["Fetch.failRequest", { requestId, errorReason: "ConnectionFailed" }];
    }
  }

  private needsProxy(url: URL): Promise<boolean> {
    const known = this.isPrivate.get(url.origin) ?? this.probe(url);
    this.isPrivate.set(url.origin, known);
    return known;
  }

  /**
   * Whether only our own trust settings verify the host. A host that we cannot verify is left to the browser, which
   * shows its own warning.
   */
  private async probe(url: URL): Promise<boolean> {
    const socket = await this.connector.tlsSocket(destinationOf(url)).catch(() => undefined);
    const certificate = socket?.getPeerCertificate(true);
    socket?.destroy();
    return certificate !== undefined && !hasPublicRoot(certificate);
  }
}

function hasPublicRoot(leaf: DetailedPeerCertificate): boolean {
  let root = leaf;
  while (root.issuerCertificate && root.issuerCertificate !== root) root = root.issuerCertificate;
  const encoded = root.raw.toString("base64");
  return rootCertificates.some((pem) => pem.replaceAll("\n", "").includes(encoded));
}

function headerList(headers: JsonObject): { name: string; value: string }[] {
  return Object.entries(headers)
    .filter(([name]) => !DROPPED_HEADERS.test(name))
    .flatMap(([name, values]) => [values].flat().map((value) => ({ name, value: String(value) })));
}
