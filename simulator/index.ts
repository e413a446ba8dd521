import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Auth } from "./auth/index";
import type { Lifetimes } from "./auth/sessions";
import { Bastion, type BastionSettings } from "./bastion/index";
import { serveSharedAddress } from "./bastion/shared-address";
import { Clock } from "./clock";
import { Entra } from "./entra/index";
import {
  type CertificateKind,
  createAuthority,
  SERVER_SUBJECT,
  type ServerCertificate,
} from "./front-proxy/certificates";
import { Listeners } from "./front-proxy/listeners";
import { dropSilently, routeByProtocol } from "./front-proxy/route-by-protocol";
import { webServer } from "./front-proxy/web-server";
import { emptyReply, type HttpReply, sendReply } from "./http/reply";
import type { HttpRequest } from "./http/request";
import { SecretLog } from "./http/secret-log";
import { createHttpsApp, type HttpsApp } from "./https-app";
import { answerAsMirror, mirrorVariables } from "./mirrors";
import { Screens } from "./screens/index";
import { DEMO_ACCOUNT, type SimulatorState, type SimulatorStateOptions } from "./state/index";
import { createState } from "./state/sample-data";
import type { Credentials } from "./state/types";

export interface SimulatorOptions extends SimulatorStateOptions {
  /** The port for HTTPS and SSH. By default a free one is chosen. */
  port?: number;
  /** The name in `url`. It must lead to this computer. */
  host?: string;
  /** The bastion's domain. A browser reaches shared addresses under `localhost`, and none under an IP address. */
  bastionDomain?: string;
  /** True gives the bastion a port of its own. */
  separateSshPort?: boolean;
  certificate?: CertificateKind;
  lifetimes?: Partial<Lifetimes>;
  clockSkewSeconds?: number;
  bastion?: Partial<BastionSettings>;
  /** Each API call is appended to this file. */
  recordFile?: string;
}

export interface Simulator extends Pick<HttpsApp, "faults" | "requests"> {
  url: string;
  sshPort: number;
  /** Holds the CA, and the server's first certificate too when that is self-signed. */
  caFile: string;
  caPem: string;
  /** For Chromium's `--ignore-certificate-errors-spki-list`. */
  spkiHash: string;
  certificate: ServerCertificate;
  /** The demo account: at the server's own form, and under `saml` at the identity provider. */
  account: Credentials & { category: string; saml: Credentials };
  /** Environment variables that lead to stand-ins for Fedora's and Ubuntu's lists of releases. */
  mirrors: Record<string, string>;
  world: SimulatorState;
  clock: Clock;
  auth: Auth;
  entra: Entra;
  bastion: Bastion;
  screens: Screens;
  /** Each `host:port` of the simulator that was sent this secret lately. */
  hostsThatSaw(secret: string): string[];
  /** New connections get the new certificate. Open ones are cut. */
  replaceCertificate(kind: CertificateKind): Promise<void>;
  /** Cuts every open connection: HTTPS, events, SSH and screens. */
  dropConnections(): void;
  close(): Promise<void>;
}

const samlPassword = "demo-entra";

/** Serves an IsardVDI look-alike on loopback. */
export async function startSimulator(options: SimulatorOptions = {}): Promise<Simulator> {
  const { host = "127.0.0.1", recordFile } = options;
  const authority = await createAuthority(options.host ? [options.host] : []);
  const valid = await authority.issue("valid");
  const certificate = options.certificate ? await authority.issue(options.certificate) : valid;

  const world = createState(options);
  world.settings.bastion.domain = options.bastionDomain ?? null;
  const clock = new Clock(options.clockSkewSeconds);
  const auth = new Auth(world, clock, options.lifetimes);
  const bastion = new Bastion(world, options.bastion);
  const screens = new Screens(world, auth.sessions);
  const secretLog = new SecretLog();
  const app = createHttpsApp({ world, auth, bastion, screens, secretLog, certificate, recordFile });
  const entra = new Entra();
  const listeners = new Listeners();
  const folder = await mkdtemp(join(tmpdir(), "isard-demo-"));

  async function close(): Promise<void> {
    app.close();
    world.close();
    await listeners.close();
    await rm(folder, { recursive: true, force: true });
  }

  async function openFrontProxy(): Promise<void> {
    const tls = (socket: Socket): void => void app.server.emit("connection", socket);
    const ssh = (socket: Socket): void =>
      void (world.settings.bastion.enabled ? bastion.accept(socket) : dropSilently(socket));
    const destinations = options.separateSshPort ? { tls } : { tls, ssh };
    const httpsPort = await listeners.open(options.port ?? 0, (socket) => routeByProtocol(socket, destinations));
    const sshPort = options.separateSshPort
      ? await listeners.open(0, (socket) => routeByProtocol(socket, { ssh }))
      : httpsPort;

    const proxy = createServer((_request, response) => {
      if (serveSharedAddress(bastion, "http", response)) return;
      sendReply(response, emptyReply(301, { location: `https://${host}:${httpsPort}/` }));
    });
    proxy.on("connect", (request, socket, head) => screens.proxySpice(request, socket, head));
    const spiceProxyPort = await listeners.open(0, (socket) => proxy.emit("connection", socket));
    const spiceCertificate = { caPem: authority.caPem, subject: SERVER_SUBJECT };
    Object.assign(world.endpoints, { host, videoHost: host, httpsPort, sshPort, spiceProxyPort, spiceCertificate });
  }

  /** Serves another HTTPS origin. It has a different host name from the server, since cookies ignore ports. */
  async function openOrigin(answer: (request: HttpRequest) => HttpReply | Promise<HttpReply>): Promise<string> {
    const server = webServer(valid, async (request, response) => {
      secretLog.note(request);
      sendReply(response, await answer(request));
    });
    const port = await listeners.open(0, (socket) => server.emit("connection", socket));
    return `https://${host === "localhost" ? "127.0.0.1" : "localhost"}:${port}`;
  }

  const caFile = join(folder, "ca.pem");
  const caPem = authority.caPem + (options.certificate === "self-signed" ? certificate.cert : "");
  let mirrors: Simulator["mirrors"];
  try {
    await writeFile(caFile, caPem);
    await openFrontProxy();
    entra.origin = await openOrigin((request) => entra.answer(request));
    entra.federationOrigin = await openOrigin((request) => entra.answerAsFederationHost(request));
    mirrors = mirrorVariables(await openOrigin(answerAsMirror));
  } catch (error) {
    await close();
    throw error;
  }

  const saml = { username: world.teacher.email, password: samlPassword };
  entra.accounts.push({ ...saml, name: world.teacher.name });
  auth.saml.trust({ entryPoint: entra.entryPoint, certificate: entra.publicKey });

  const simulator: Simulator = {
    url: `https://${host}:${world.endpoints.httpsPort}`,
    sshPort: world.endpoints.sshPort,
    caFile,
    caPem,
    spkiHash: authority.spkiHash,
    certificate,
    account: { ...DEMO_ACCOUNT, saml },
    mirrors,
    world,
    clock,
    auth,
    entra,
    bastion,
    screens,
    faults: app.faults,
    requests: app.requests,
    hostsThatSaw: (secret) => secretLog.hostsThatSaw(secret),
    async replaceCertificate(kind) {
      simulator.certificate = await authority.issue(kind);
      app.server.setSecureContext(simulator.certificate);
      listeners.dropConnections();
    },
    dropConnections: () => listeners.dropConnections(),
    close,
  };
  return simulator;
}
