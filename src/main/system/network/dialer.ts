import { connect as connectTcp, isIP, type Socket } from "node:net";
import { connect as connectTls, createSecureContext, type SecureContext, type TLSSocket } from "node:tls";
import { IsardError, isIsardError, reasonOf, systemCode } from "../../../common/errors";
import type { Environment } from "../environment";
import { withDeadline } from "../time";
import { authority, type Destination, displayHost } from "./hosts";
import { chooseProxies, type ProxyServer, type SystemProxy } from "./proxies";

/** The certificates that are trusted besides the usual authorities. */
export interface Trust {
  /** Private certificate authorities, as PEM. */
  ca?: string;
  /** One certificate that the user confirmed, for one host. */
  pinned?: { host: string; fingerprint: string };
}

export interface DialerOptions {
  environment: Environment;
  trust?: Trust;
  systemProxy?: SystemProxy;
}

/** The sets of authorities, which are tried in turn. Merging them would parse 150 certificates at every start. */
const STORES = ["private", "bundled", "system"] as const;
type Store = (typeof STORES)[number];

const UNKNOWN_ISSUER = /SELF_SIGNED|UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)|CERT_SIGNATURE_FAILURE|CERT_UNTRUSTED/;

/** How long each of a host's addresses gets to connect. Node's 250 ms drops a working address on a slow line. */
const ADDRESS_TIMEOUT_MS = 2000;
/** How long a proxy that could not be reached is tried last, so that each connection does not wait for it again. */
const PROXY_RETRY_MS = 5 * 60_000;

/** Opens sockets: through the proxy, if there is one, and with the peer's certificate checked. */
export class Dialer {
  private readonly contexts = new Map<Store, SecureContext | undefined>();
  private readonly lastStore = new Map<string, Store>();
  private readonly proxyRetryAt = new Map<string, number>();

  constructor(
    private readonly options: DialerOptions,
    private readonly limitSeconds: number,
  ) {}

  /** The proxy that a connection would try first. */
  async proxyFor(destination: Destination, scheme: "http" | "https"): Promise<ProxyServer | undefined> {
    return (await this.proxiesFor(destination, scheme))[0];
  }

  tcp(destination: Destination, scheme: "http" | "https", signal?: AbortSignal): Promise<Socket> {
    return this.withTimeout(destination, signal, (limited) => this.connect(destination, scheme, limited));
  }

  tls(destination: Destination, signal?: AbortSignal): Promise<TLSSocket> {
    return this.withTimeout(destination, signal, (limited) =>
      this.startTls(destination, () => this.connect(destination, "https", limited), limited),
    );
  }

  private async withTimeout<T>(
    destination: Destination,
    signal: AbortSignal | undefined,
    open: (signal: AbortSignal) => Promise<T>,
  ): Promise<T> {
    const error = (): Error => unreachable(destination, "ETIMEDOUT");
    try {
      return await withDeadline({ seconds: this.limitSeconds, signal, error }, open);
    } catch (thrown) {
      if (signal?.aborted || isIsardError(thrown)) throw thrown;
      throw unreachable(destination, systemCode(thrown) ?? reasonOf(thrown));
    }
  }

  private async proxiesFor(destination: Destination, scheme: "http" | "https"): Promise<(ProxyServer | undefined)[]> {
    const proxies = await chooseProxies(destination, scheme, this.options.environment.env, this.options.systemProxy);
    const isDown = (proxy?: ProxyServer): boolean =>
      proxy !== undefined && (this.proxyRetryAt.get(authority(proxy)) ?? 0) > Date.now();
    return [...proxies.filter((proxy) => !isDown(proxy)), ...proxies.filter(isDown)];
  }

  /** Connects by the first entry of the proxy list that works. The entries and the TLS handshake share the time limit. */
  private async connect(destination: Destination, scheme: "http" | "https", signal: AbortSignal): Promise<Socket> {
    const proxies = await this.proxiesFor(destination, scheme);
    if (proxies.length === 1) return this.connectThrough(proxies[0], destination, signal);
    const seconds = this.limitSeconds / (proxies.length + 1);
    let failure: unknown;
    for (const proxy of proxies) {
      const error = (): Error => (proxy ? proxyUnreachable(proxy, "ETIMEDOUT") : unreachable(destination, "ETIMEDOUT"));
      try {
        return await withDeadline({ seconds, signal, error }, (limited) =>
          this.connectThrough(proxy, destination, limited),
        );
      } catch (thrown) {
        signal.throwIfAborted();
        const isDown = proxy && isIsardError(thrown, "proxy-unreachable");
        if (isDown) this.proxyRetryAt.set(authority(proxy), Date.now() + PROXY_RETRY_MS);
        // A proxy's refusal is the error to report, since it says what to change.
        if (!isIsardError(failure, "proxy-needs-password", "proxy-refused")) failure = thrown;
      }
    }
    throw failure;
  }

  private async connectThrough(
    proxy: ProxyServer | undefined,
    destination: Destination,
    signal: AbortSignal,
  ): Promise<Socket> {
    if (!proxy) return connectDirectly(destination, signal);
    const reachProxy = (): Promise<Socket> => connectDirectly(proxy, signal);
    const socket = await (proxy.secure ? this.startTls(proxy, reachProxy, signal) : reachProxy()).catch((error) => {
      throw proxyUnreachable(proxy, systemCode(error) ?? reasonOf(error));
    });
    const { openTunnel } = await import("./tunnel");
    await destroyOnAbort(socket, signal, openTunnel(socket, proxy, destination));
    return socket;
  }

  private async startTls(peer: Destination, open: () => Promise<Socket>, signal: AbortSignal): Promise<TLSSocket> {
    const { host } = peer;
    const pinned = this.options.trust?.pinned?.host === host ? this.options.trust.pinned.fingerprint : undefined;
    let failure = { host: displayHost(peer), reason: "", fingerprint: "" };
    for (const store of new Set([this.lastStore.get(host) ?? STORES[0], ...STORES])) {
      const secureContext = await this.context(store);
      if (!secureContext) continue;
      const servername = isIP(host) ? undefined : host;
      // Node still verifies the certificate. The result is checked below, before anything is written to the socket.
      const socket = connectTls({ socket: await open(), host, servername, secureContext, rejectUnauthorized: false });
      await waitForEvent(socket, "secureConnect", signal);
      const fingerprint = socket.authorized ? "" : (socket.getPeerCertificate().fingerprint256 ?? "");
      if (socket.authorized || fingerprint === pinned) {
        this.lastStore.set(host, store);
        return socket;
      }
      socket.destroy();
      failure = { ...failure, reason: String(socket.authorizationError), fingerprint };
      if (failure.reason === "ERR_TLS_CERT_ALTNAME_INVALID") break;
    }
    if (pinned) throw new IsardError("certificate-changed", failure);
    throw new IsardError(
      UNKNOWN_ISSUER.test(failure.reason) ? "certificate-untrusted" : "certificate-invalid",
      failure,
    );
  }

  /** The TLS context of a store, or undefined if the store is empty. */
  private async context(store: Store): Promise<SecureContext | undefined> {
    if (!this.contexts.has(store)) {
      const { environment, trust } = this.options;
      const ca =
        store === "system" ? await (await import("./system-certificates")).systemCertificates(environment) : trust?.ca;
      if (store === "bundled") this.contexts.set(store, createSecureContext());
      else this.contexts.set(store, ca?.length ? createSecureContext({ ca }) : undefined);
    }
    return this.contexts.get(store);
  }
}

function proxyUnreachable(proxy: ProxyServer, reason: string): IsardError {
  return new IsardError("proxy-unreachable", { proxy: authority(proxy), reason });
}

function unreachable(destination: Destination, reason: string): IsardError {
  const host = displayHost(destination);
  if (reason === "ENOTFOUND" || reason === "EAI_AGAIN") return new IsardError("host-not-found", { host });
  if (/^ERR_SSL_|^EPROTO$/.test(reason)) return new IsardError("tls-failed", { host, reason });
  return new IsardError("unreachable", { host, reason });
}

/** Opens a TCP connection without any proxy. */
export async function connectDirectly({ host, port }: Destination, signal: AbortSignal): Promise<Socket> {
  signal.throwIfAborted();
  const socket = connectTcp({
    host,
    port,
    autoSelectFamily: true,
    autoSelectFamilyAttemptTimeout: ADDRESS_TIMEOUT_MS,
    noDelay: true,
  });
  await waitForEvent(socket, "connect", signal);
  return socket;
}

/** Waits for a socket's event. The error listener stays, so that an early reset cannot crash the program. */
function waitForEvent(socket: Socket, event: string, signal: AbortSignal): Promise<void> {
  const reached = new Promise<void>((resolve, reject) => socket.once(event, resolve).on("error", reject));
  return destroyOnAbort(socket, signal, reached);
}

async function destroyOnAbort(socket: Socket, signal: AbortSignal, step: Promise<void>): Promise<void> {
  const abort = (): void => void socket.destroy(new Error("aborted"));
  if (signal.aborted) abort();
  signal.addEventListener("abort", abort, { once: true });
  try {
    await step;
  } finally {
    signal.removeEventListener("abort", abort);
  }
}
