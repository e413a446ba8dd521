import { preconditionError, ServerError } from "../../state/errors";
import { isRunning } from "../../state/power";
import type { Endpoints } from "../../state/settings";
import type { ConsoleEndpoint, Desktop } from "../../state/types";
import type { ApiDeps } from "../route";
import type { Json } from "./common";

const VIEWER_MINUTES = 240;

const SPICE_OPTIONS = [
  "enable-smartcard=0",
  "enable-usb-autoshare=1",
  "delete-this-file=1",
  "usb-filter=-1,-1,-1,-1,0",
  "tls-ciphers=DEFAULT",
  "toggle-fullscreen=shift+f11",
  "release-cursor=shift+f12",
  "secure-attention=ctrl+alt+end",
  "secure-channels=main;inputs;cursor;playback;record;display;usbredir;smartcard",
];

const RDP_OPTIONS = ["redirectclipboard:i:1", "redirectprinters:i:1", "redirectsmartcards:i:1"];
// The first line is malformed on a real server too.
const GATEWAY_OPTIONS = ["audiomode:i: value:0", "gatewayusagemethod:i:1", "gatewaycredentialssource:i:5"];

function spiceFile(endpoints: Endpoints, name: string, { basePort, password }: ConsoleEndpoint): Json {
  const certificate = endpoints.spiceCertificate;
  const lines = [
    "[virt-viewer]",
    "type=spice",
    `proxy=http://${endpoints.videoHost}:${endpoints.spiceProxyPort}`,
    `host=${endpoints.hypervisor}`,
    `password=${password}`,
    `tls-port=${basePort + 1}`,
    "fullscreen=0",
    `title=${name} (TLS):%d - SHIFT+F12`,
    certificate ? `host-subject=${certificate.subject}` : ";host-subject=False",
    certificate ? `ca=${certificate.caPem.replaceAll("\n", "\\n")}` : ";ca=False",
    ...SPICE_OPTIONS,
  ];
  const content = lines.join("\n").replaceAll("'", "");
  return {
    kind: "file",
    protocol: "spice",
    name: "isard-spice",
    ext: "vv",
    mime: "application/x-virt-viewer",
    content,
  };
}

function expiry(): number {
  return Date.now() / 1000 + VIEWER_MINUTES * 60;
}

function browserScreen(endpoints: Endpoints, name: string, screen: ConsoleEndpoint, protocol: "vnc" | "spice"): Json {
  const values = {
    vmName: name,
    vmHost: endpoints.hypervisor,
    vmPort: `${screen.basePort + (protocol === "vnc" ? 2 : 0)}`,
    host: endpoints.videoHost,
    port: `${endpoints.httpsPort}`,
    token: screen.password,
    exp: expiry(),
  };
  const viewer = `https://${endpoints.host}:${endpoints.httpsPort}/viewer/${protocol === "vnc" ? "noVNC" : "spice-web-client"}/`;
  const { vmName, vmHost, host, port, vmPort, token } = values;
  const urlp = `${viewer}?${new URLSearchParams({ vmName, vmHost, host, port, vmPort, passwd: token })}`;
  const cookie = Buffer.from(JSON.stringify({ web_viewer: values })).toString("base64");
  return { kind: "browser", protocol, viewer, urlp, cookie, values };
}

function rdp({ world: { endpoints }, sessions }: ApiDeps, desktop: Desktop, kind: string): Json {
  const { ip, credentials } = desktop;
  if (!ip) throw new ServerError("not_found", "The guest has no address yet", "unable_to_get_viewer_inexistent");
  const sign = (claims: Json): string => sessions.tokens.signFor(VIEWER_MINUTES, { kid: "isardvdi-viewer", ...claims });
  const file = (protocol: string, name: string, lines: string[]): Json => {
    const login = [`username:s:${credentials.username}`, `password:s:${credentials.password}`];
    const content = [`full address:s:${ip}`, ...lines, ...login, ...RDP_OPTIONS].join("\n");
    return { kind: "file", protocol, name, ext: "rdp", mime: "application/x-rdp", content };
  };
  if (kind === "file-rdpvpn") return file("rdpvpn", "isard-rdp-vpn", []);
  if (kind === "file-rdpgw") {
    const token = sign({ data: { desktop_id: desktop.id } });
    const gateway = [
      `gatewayhostname:s:${endpoints.host}:${endpoints.spiceProxyPort}`,
      `gatewayaccesstoken:s:${token}`,
    ];
    return file("rdpgw", "isard-rdp-gw", [...gateway, ...GATEWAY_OPTIONS]);
  }
  const values = {
    vmName: desktop.name,
    vmHost: ip,
    vmUsername: credentials.username,
    vmPassword: credentials.password,
    host: endpoints.host,
    port: `${endpoints.httpsPort}`,
    exp: expiry(),
  };
  const viewer = `https://${endpoints.host}:${endpoints.httpsPort}/Rdp`;
  return {
    kind: "browser",
    protocol: "rdp",
    viewer,
    urlp: "Not implemented",
    cookie: sign({ type: "viewer", web_viewer: values }),
    values,
  };
}

export const VIEWER_KINDS = ["file-spice", "browser-vnc", "file-rdpgw", "file-rdpvpn", "browser-rdp"];

/** The reply for one kind of viewer. The server does not check that the desktop has that viewer enabled. */
export function viewerReply(backend: ApiDeps, desktop: Desktop, kind: string): Json {
  const { name, screen, state } = desktop;
  const { endpoints } = backend.world;
  if (!isRunning(desktop)) throw preconditionError("unable_to_get_viewer", `No viewer for a desktop that is ${state}`);
  if (!screen) throw new ServerError("bad_request", "The desktop has no screen yet", "unable_to_get_viewer");
  if (kind === "file-spice") return spiceFile(endpoints, name, screen);
  if (kind === "browser-vnc") return browserScreen(endpoints, name, screen, "vnc");
  if (kind === "browser-spice") return browserScreen(endpoints, name, screen, "spice");
  if (VIEWER_KINDS.includes(kind)) return rdp(backend, desktop, kind);
  throw new ServerError("not_found", `Viewer protocol ${kind} not found`);
}

/** The VNC details for a deployment's video wall, or false. */
export function wallScreen(endpoints: Endpoints, { name, state, screen }: Desktop): Json | false {
  return state === "Started" && screen ? browserScreen(endpoints, name, screen, "vnc") : false;
}
