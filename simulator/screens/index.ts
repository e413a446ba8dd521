import { once } from "node:events";
import type { IncomingMessage } from "node:http";
import { connect } from "node:net";
import type { Duplex } from "node:stream";
import { createWebSocketStream, WebSocketServer } from "ws";
import type { Sessions } from "../auth/sessions";
import { splice } from "../front-proxy/splice";
import { refuseSocket } from "../http/reply";
import { mayUseDesktop } from "../state/access";
import type { SimulatorState } from "../state/index";
import { isRunning } from "../state/power";
import type { Desktop } from "../state/types";
import { DemoScreen } from "./demo-screen";
import { RdpGuest, serveGuacamole } from "./guacamole";
import { serveRfb } from "./rfb";

/** A real virtual machine on loopback ports. */
export interface VirtualMachine {
  spiceTlsPort: number;
  vncPort: number;
  /** Called before each connection, since a desktop gets a new password at each start. */
  setPassword(password: string): Promise<void>;
}

type Protocol = "spice" | "vnc" | "rdp";

const isViewerPort = (port: number): boolean => port >= 5900 && port <= 7899;

/** The viewers' proxies: HTTP for SPICE, and WebSockets for VNC and RDP. Desktops are named by id or name. */
export class Screens {
  /** Each tunnel that was opened, by desktop name. */
  readonly tunnels: { desktop: string; protocol: Protocol; isOpen: boolean }[] = [];
  private readonly machines = new Map<string | undefined, VirtualMachine>();
  private readonly demos = new Map<string, DemoScreen>();
  private readonly webSockets = new WebSocketServer({
    noServer: true,
    handleProtocols: (offered) => (offered.has("binary") ? "binary" : false),
  });
  private readonly rdpGuests = new Map<string, RdpGuest>();
  /** The RDP tunnel's sockets. It accepts whichever subprotocol is offered. */
  private readonly rdpSockets = new WebSocketServer({ noServer: true });

  constructor(
    private readonly world: SimulatorState,
    private readonly sessions: Sessions,
  ) {
    world.desktops.onChange(({ before, after }) => {
      if (before && !after?.screen) this.demos.delete(before.id);
    });
  }

  /** Sets a desktop's virtual machine. Without a desktop, sets the default one. */
  use(machine: VirtualMachine, desktop?: string): void {
    this.machines.set(desktop && this.world.desktop(desktop).id, machine);
  }

  /** The screen that VNC shows when no real machine is set. It is reset when the desktop starts. */
  demo(desktop: string): DemoScreen {
    const { id, name } = this.world.desktop(desktop);
    const screen = this.demos.get(id) ?? new DemoScreen(name);
    this.demos.set(id, screen);
    return screen;
  }

  /** The RDP server of a desktop's guest. It shows the same screen as VNC. */
  rdp(desktop: string): RdpGuest {
    const { id } = this.world.desktop(desktop);
    const guest = this.rdpGuests.get(id) ?? new RdpGuest();
    this.rdpGuests.set(id, guest);
    return guest;
  }

  /** Handles a WebSocket upgrade of `/websocket-tunnel`. The token is checked once, and with no leeway. */
  async proxyRdp(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    const query = new URL(request.url ?? "", "https://tunnel").searchParams;
    if (query.get("scheme") !== "rdp") return refuseSocket(socket, 400);
    const token = query.get("session") ?? "";
    const bearer = this.sessions.tokens.read(token).state === "valid" ? this.sessions.verify(token) : undefined;
    const user = bearer?.ok ? this.world.users.get(bearer.user.user_id) : undefined;
    if (!user) return refuseSocket(socket, 401);
    const desktop = this.world.desktops.find(
      (each) => isRunning(each) && !!each.ip && each.ip === query.get("hostname"),
    );
    if (!desktop) return refuseSocket(socket, 500);
    if (!mayUseDesktop(this.world, user, desktop)) return refuseSocket(socket, 401);

    this.rdpSockets.handleUpgrade(request, socket, head, (webSocket) => {
      webSocket.on("error", () => socket.destroy());
      this.track(desktop, "rdp", socket);
      const { id, credentials } = desktop;
      serveGuacamole(webSocket, query, { guest: this.rdp(id), screen: this.demo(id), credentials });
    });
  }

  /** Handles `CONNECT hypervisor:port`. Like the real proxy, it needs no token. */
  async proxySpice({ url = "" }: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    const [host, port] = url.split(":");
    if (host !== this.world.endpoints.hypervisor || !isViewerPort(Number(port))) return refuseSocket(socket, 403);
    const desktop = this.desktopAt(Number(port) - 1);
    const upstream = desktop && (await this.dial(desktop, "spiceTlsPort"));
    if (!upstream) return refuseSocket(socket, 503);
    socket.write("HTTP/1.1 200 Connection established\r\n\r\n");
    upstream.write(head);
    this.track(desktop, "spice", socket);
    splice(socket, upstream);
  }

  /**
   * Handles a WebSocket upgrade of `/hypervisor/port/token`. The token is checked once, so an open screen outlives it.
   */
  async proxyVnc(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    const [, host, port, token] = (request.url ?? "").split(/[/?]/);
    if (host !== this.world.endpoints.hypervisor || !isViewerPort(Number(port))) return refuseSocket(socket, 403);
    const bearer = this.sessions.verify(token);
    const user = bearer.ok ? this.world.users.get(bearer.user.user_id) : undefined;
    if (!user) return refuseSocket(socket, 500);
    const desktop = this.desktopAt(Number(port) - 2);
    if (!desktop?.screen) return refuseSocket(socket, this.world.api === "v3" ? 500 : 404);
    if (!mayUseDesktop(this.world, user, desktop)) return refuseSocket(socket, 401);

    const { password } = desktop.screen;
    this.webSockets.handleUpgrade(request, socket, head, async (webSocket) => {
      const stream = createWebSocketStream(webSocket).on("error", () => socket.destroy());
      this.track(desktop, "vnc", socket);
      if (!this.machineOf(desktop))
        return serveRfb(stream, this.demo(desktop.id), password).catch(() => socket.destroy());
      const upstream = await this.dial(desktop, "vncPort");
      if (upstream) splice(stream, upstream);
      else socket.destroy();
    });
  }

  private desktopAt(basePort: number): Desktop | undefined {
    return this.world.desktops.find(({ screen }) => screen?.basePort === basePort);
  }

  private machineOf({ id }: Desktop): VirtualMachine | undefined {
    return this.machines.get(id) ?? this.machines.get(undefined);
  }

  private async dial(desktop: Desktop, port: "spiceTlsPort" | "vncPort"): Promise<Duplex | undefined> {
    const machine = this.machineOf(desktop);
    if (!machine || !desktop.screen) return undefined;
    try {
      await machine.setPassword(desktop.screen.password);
      const upstream = connect({ host: "127.0.0.1", port: machine[port], noDelay: true });
      await once(upstream, "connect");
      return upstream;
    } catch {
      return undefined;
    }
  }

  /** Records the tunnel, and closes it when the desktop powers off. */
  private track({ id, name }: Desktop, protocol: Protocol, socket: Duplex): void {
    const tunnel = { desktop: name, protocol, isOpen: true };
    this.tunnels.push(tunnel);
    const stopWatching = this.world.desktops.onChange(({ before, after }) => {
      if (before?.id === id && !after?.screen) socket.destroy();
    });
    socket.once("close", () => {
      tunnel.isOpen = false;
      stopWatching();
    });
  }
}
