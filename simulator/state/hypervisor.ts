import { randomBytes } from "node:crypto";
import { epochSeconds } from "./defaults";
import type { Delays } from "./settings";
import { hasGuestNetwork } from "./states";
import type { Table } from "./table";
import type { Timers } from "./timers";
import type { ConsoleEndpoint, Desktop, Media } from "./types";

const FIRST_PORT = 5900;
const PORTS_PER_SCREEN = 3;
const SCREENS = 666;

export const POWERED_OFF = { screen: null, ip: null, shutdownAt: null, extensions: 0 } as const;

interface HypervisorDeps {
  readonly desktops: Table<Desktop>;
  readonly media: Table<Media>;
  readonly settings: { parallelStarts: number };
  readonly delays: Delays;
  readonly timers: Timers;
  notify(userId: string, event: string, payload: unknown): void;
}

/** Moves desktops through their states over time, as the engine and the guests do. It checks no rights. */
export class Hypervisor {
  private readonly starting = new Set<string>();
  private readonly portsInUse = new Set<number>();
  private readonly addresses = new Map<string, string>();
  private queue: string[] = [];
  private screensOpened = 0;

  constructor(private readonly store: HypervisorDeps) {
    store.desktops.onChange(({ before, after }) => {
      if (before?.screen) this.portsInUse.delete(before.screen.basePort);
      if (after?.screen) this.portsInUse.add(after.screen.basePort);
      if (before && after?.state !== "Starting" && this.starting.delete(before.id)) this.admitQueued();
    });
  }

  start(id: string): void {
    this.store.timers.cancel(id);
    this.store.desktops.update(id, { state: "Starting", detail: "", accessed: epochSeconds() });
    this.queue.push(id);
    this.admitQueued();
  }

  /** Starts as many queued desktops as `settings.parallelStarts` lets it, and tells the others their place. */
  admitQueued(): void {
    const { desktops, settings, delays } = this.store;
    this.queue = this.queue.filter((id) => desktops.get(id)?.state === "Starting");
    for (const id of this.queue.splice(0, Math.max(0, settings.parallelStarts - this.starting.size))) {
      this.starting.add(id);
      this.next(id, delays.start, (desktop) => this.boot(desktop));
    }
    const placesByUser = new Map<string, Record<string, unknown>>();
    for (const [index, id] of this.queue.entries()) {
      const { userId } = desktops.require(id);
      const places = placesByUser.get(userId) ?? {};
      places[id] = { desktop_id: id, event: "start_domain", priority: 50, position: index + 1 };
      placesByUser.set(userId, places);
    }
    for (const [userId, places] of placesByUser) this.store.notify(userId, "desktops_queue", places);
  }

  shutDown(id: string): void {
    const { desktops, delays } = this.store;
    const { guest } = desktops.update(id, { state: "Shutting-down", shutdownAt: null, accessed: epochSeconds() });
    if (guest.obeysShutdown) this.next(id, delays.shutdown, () => this.halt(id));
    else this.next(id, delays.shutdownLimit, () => this.cutPower(id));
  }

  cutPower(id: string): void {
    this.store.desktops.update(id, { state: "Stopping", shutdownAt: null, accessed: epochSeconds() });
    this.next(id, this.store.delays.powerOff, () => this.halt(id));
  }

  /** Powers the guest off at once. */
  halt(id: string): void {
    const { desktops, delays, timers } = this.store;
    timers.cancel(id);
    const { persistent } = desktops.update(id, { state: "Stopped", ...POWERED_OFF });
    if (!persistent) this.next(id, delays.sweep, () => desktops.remove(id));
  }

  /** Checks the desktop without running it, as a retry of a failed one does. */
  verify(id: string): void {
    this.store.desktops.update(id, { state: "StartingPaused" });
    this.next(id, this.store.delays.update, ({ guest }) => {
      this.store.desktops.update(id, {
        state: guest.startFailure ? "Failed" : "Stopped",
        detail: guest.startFailure ?? "",
      });
    });
  }

  /** Takes the next step later, unless the desktop has by then gone or left the state that it is in now. */
  next(id: string, delay: number, step: (desktop: Desktop) => void): void {
    const { state } = this.store.desktops.require(id);
    this.store.timers.after(id, delay, () => {
      const desktop = this.store.desktops.get(id);
      if (desktop?.state === state) step(desktop);
    });
  }

  openScreen(): ConsoleEndpoint {
    let basePort: number;
    do basePort = FIRST_PORT + (this.screensOpened++ % SCREENS) * PORTS_PER_SCREEN;
    while (this.portsInUse.has(basePort) && this.portsInUse.size < SCREENS);
    return { basePort, password: randomBytes(16).toString("hex") };
  }

  /** Returns a desktop's IP address, which is the same at each start. */
  addressOf(id: string): string {
    const host = this.addresses.size;
    const address = this.addresses.get(id) ?? `10.2.${Math.floor(host / 200)}.${20 + (host % 200)}`;
    this.addresses.set(id, address);
    return address;
  }

  private boot(desktop: Desktop): void {
    const { desktops, media, delays } = this.store;
    const { id, guest, hardware } = desktop;
    if (guest.startFailure) {
      desktops.update(id, { state: "Failed", detail: guest.startFailure, ...POWERED_OFF });
      return;
    }
    const bootDevice = hardware.bootOrder.find((device) => device !== "disk" || guest.installed);
    const discs = bootDevice === "iso" ? hardware.isos.map((iso) => media.get(iso)?.content) : [];
    const installing = discs.includes("installer") || discs.includes("manual-installer");
    const installed = guest.installed || installing;
    desktops.update(id, { state: "Started", screen: this.openScreen(), guest: { ...guest, installed } });

    if (discs.includes("installer") && discs.includes("seed")) this.next(id, delays.install, () => this.halt(id));
    else if (installed && !installing && hasGuestNetwork(desktop)) {
      this.next(id, delays.address, () => desktops.update(id, { ip: this.addressOf(id) }));
    }
  }
}
