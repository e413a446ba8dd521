import { isIsardError } from "../../../../common/errors";
import { msg } from "../../../../common/messages/message";
import type { Desktop } from "../../../../common/model";
import { Emitter, type Unsubscribe } from "../../../system/emitter";
import type { OperationContext } from "../../operations/operation-context";
import type { Prompter } from "../../operations/prompter";
import { LOOPBACK, type PortForward, type PortForwarder, type PortMapping } from "./port-forwarder";

export interface OpenPort extends PortMapping {
  desktopId: string;
}

const LAST_SYSTEM_PORT = 1023;

/** The ports that the app forwards. They last until they are closed, the desktop stops, or the user signs out. */
export class OpenPorts {
  private readonly open = new Map<number, { port: OpenPort; forwarding: PortForward }>();
  private readonly changes = new Emitter<OpenPort[]>();

  constructor(
    private readonly forwards: PortForwarder,
    private readonly prompter: Prompter,
  ) {}

  /** Gives the list now, and after each change. */
  watch(listener: (ports: OpenPort[]) => void): Unsubscribe {
    listener(this.list());
    return this.changes.listen(listener);
  }

  /** Without a local port: the guest's number if that can be had here, else any. */
  async add(desktop: Desktop, guestPort: number, localPort: number | undefined, ctx: OperationContext): Promise<void> {
    const sshOptions = { ...ctx, prompter: this.prompter, start: false };
    const openAt = (port: number): Promise<PortForward> =>
      this.forwards.open(desktop, [{ localPort: port, guestPort }], LOOPBACK, sshOptions);
    const forwarding = await openAt(localPort ?? (guestPort > LAST_SYSTEM_PORT ? guestPort : 0)).catch(
      (error: unknown) => {
        if (localPort === undefined && isIsardError(error, "ssh-port-taken", "ssh-port-denied")) return openAt(0);
        throw error;
      },
    );
    const port = { desktopId: desktop.id, guestPort, localPort: forwarding.ports[0]?.localPort ?? 0 };
    this.open.set(port.localPort, { port, forwarding });
    this.changes.emit(this.list());
    void forwarding.ended.then((wasLost) => {
      this.open.delete(port.localPort);
      this.changes.emit(this.list());
      if (wasLost) this.prompter.notify(msg("ssh-forward-lost", { name: desktop.name, port: guestPort }));
    });
  }

  async remove(localPort: number): Promise<void> {
    const forwarding = this.open.get(localPort)?.forwarding;
    forwarding?.close();
    await forwarding?.ended;
  }

  private list(): OpenPort[] {
    return [...this.open.values()].map(({ port }) => port);
  }
}
