import { once } from "node:events";
import { connect } from "node:net";
import type { Duplex } from "node:stream";
import { DemoGuest } from "../guest/index";
import type { SimulatorState } from "../state/index";
import type { Desktop } from "../state/types";

/** The server at a desktop's address: the demo guest, an SSH server on a loopback port, or a fault. */
export type GuestKind = "demo" | { port: number } | keyof typeof networkFaults | "wrong-password" | "keys-only";

/** The error messages of Go's network library. */
const networkFaults = {
  refused: "connect: connection refused",
  timeout: "i/o timeout",
  "no-route": "connect: no route to host",
};

const demoPort = 22;

/** The machines behind the bastion. Desktops are named by id or name. */
export class GuestServers {
  /** Each login that the bastion tried at a guest, by desktop name. */
  readonly logins: { desktop: string; accepted: boolean }[] = [];
  /** Connections to a guest so far, by any bastion. Each carries one password. */
  dials = 0;
  private usual: GuestKind = "demo";
  private readonly kinds = new Map<string, GuestKind>();
  private readonly demos = new Map<string, DemoGuest>();

  constructor(private readonly world: SimulatorState) {
    world.desktops.onChange(({ before, after }) => {
      if (before && after && after.resets !== before.resets) this.demos.delete(after.id);
    });
  }

  /** Sets a desktop's guest. Without a desktop, sets the default guest. */
  use(kind: GuestKind, desktop?: string): void {
    if (desktop === undefined) this.usual = kind;
    else this.kinds.set(this.world.desktop(desktop).id, kind);
  }

  /** A desktop's demo guest. Its files last until the desktop is reset or the simulator closes. */
  demo(desktop: string): DemoGuest {
    const { id } = this.world.desktop(desktop);
    const guest = this.demos.get(id) ?? new DemoGuest(() => this.world.desktop(id));
    this.demos.set(id, guest);
    return guest;
  }

  /** Connects to a guest, until the desktop powers off. Errors have Go's wording. */
  async dial({ id, ip }: Desktop, port: number): Promise<Duplex> {
    const fault = (kind: keyof typeof networkFaults): Error =>
      new Error(`dial tcp ${ip}:${port}: ${networkFaults[kind]}`);
    this.dials++;
    if (!this.world.desktops.get(id)?.ip) throw fault("no-route");
    const kind = this.kinds.get(id) ?? this.usual;
    if (kind === "refused" || kind === "timeout" || kind === "no-route") throw fault(kind);

    let stream: Duplex;
    if (typeof kind === "object") {
      stream = connect({ host: "127.0.0.1", port: kind.port, noDelay: true });
      await once(stream, "connect").catch(() => Promise.reject(fault("refused")));
    } else {
      if (port !== demoPort) throw fault("refused");
      stream = this.demo(id).connect(kind);
    }
    const stopWatching = this.world.desktops.onChange(({ before, after }) => {
      if (before?.id === id && !after?.ip) stream.destroy();
    });
    return stream.once("close", stopWatching);
  }
}
