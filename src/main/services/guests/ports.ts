import { isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Desktop } from "../../../common/model";
import { Emitter, type Unsubscribe } from "../../system/emitter";
import { isLoopback } from "../../system/network/hosts";
import type { DesktopRef } from "../desktops/finder";
import type { OperationContext } from "../operations/operation-context";
import type { Prompter } from "../operations/prompter";
import type { GuestsDeps } from "./deps";
import { dropAtPowerOff } from "./follow-power";
import type { SshOptions } from "./ssh/bastion/prepare-access";
import { type PortForward, type PortMapping, startPortForward } from "./ssh/port-forwarder";

export type { PortMapping };

const LAST_SYSTEM_PORT = 1023;

export interface ForwardInput extends SshOptions {
  desktop: DesktopRef;
  ports: PortMapping[];
  /** The local address to listen on. By default, only this computer can connect. */
  bind?: string;
}

export interface DesktopForward extends PortForward {
  desktop: Desktop;
  /** Whether other computers can connect. */
  isPublic: boolean;
}

export interface OpenPort extends PortMapping {
  desktopId: string;
}

/** Forwards local ports to a guest until the result is closed. `ctx.signal` cancels only the opening. */
export async function forward(deps: GuestsDeps, input: ForwardInput, ctx: OperationContext): Promise<DesktopForward> {
  const { ports, bind = "127.0.0.1" } = input;
  const desktop = await deps.finder.one(input.desktop, { accept: "typo" }, ctx);
  const connect = async () => {
    const { connection } = await deps.ssh.connect(desktop, input, ctx, (opened) => opened.check());
    dropAtPowerOff(deps, desktop, connection);
    return connection;
  };
  return { ...(await startPortForward(ports, bind, connect, ctx.prompter)), desktop, isPublic: !isLoopback(bind) };
}

/** The ports that the window forwards. Each stays open until it is removed, its connection drops or the account closes. */
export class OpenPorts {
  private readonly open = new Map<number, { port: OpenPort; portForward: PortForward }>();
  private readonly changes = new Emitter<OpenPort[]>();

  constructor(
    private readonly deps: GuestsDeps,
    /** Takes the notices about a port, which come after the call that added it has ended. */
    private readonly prompter: Prompter,
  ) {}

  /** Calls `listener` with the list now, and after each change. */
  watch(listener: (ports: OpenPort[]) => void): Unsubscribe {
    listener(this.list());
    return this.changes.listen(listener);
  }

  /** Forwards a port of a running desktop. The default local port is the guest's number if it is free, else any. */
  async add(
    input: { desktop: DesktopRef; guestPort: number; localPort?: number },
    ctx: OperationContext,
  ): Promise<void> {
    const { guestPort, localPort } = input;
    const { deps, prompter } = this;
    const openAt = (port: number): Promise<DesktopForward> =>
      forward(
        deps,
        { desktop: input.desktop, ports: [{ localPort: port, guestPort }], start: false },
        { ...ctx, prompter },
      );
    const portForward = await openAt(localPort ?? (guestPort > LAST_SYSTEM_PORT ? guestPort : 0)).catch(
      (error: unknown) => {
        if (localPort === undefined && isIsardError(error, "ssh-port-taken", "ssh-port-denied")) return openAt(0);
        throw error;
      },
    );
    if (ctx.signal?.aborted) portForward.close();
    ctx.signal?.throwIfAborted();
    const { desktop } = portForward;
    const port = { desktopId: desktop.id, guestPort, localPort: portForward.ports[0]?.localPort ?? 0 };
    this.open.set(port.localPort, { port, portForward });
    this.changes.emit(this.list());
    void portForward.ended.then((wasLost) => {
      this.open.delete(port.localPort);
      this.changes.emit(this.list());
      if (wasLost) prompter.notify(msg("ssh-forward-lost", { name: desktop.name, port: guestPort }));
    });
  }

  async remove({ localPort }: { localPort: number }): Promise<void> {
    const portForward = this.open.get(localPort)?.portForward;
    portForward?.close();
    await portForward?.ended;
  }

  async close(): Promise<void> {
    await Promise.all(this.list().map((port) => this.remove(port)));
  }

  private list(): OpenPort[] {
    return [...this.open.values()].map(({ port }) => port);
  }
}
