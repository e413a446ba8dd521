import { type AddressInfo, createServer, type Server, type Socket } from "node:net";
import type { ClientChannel } from "ssh2";
import { IsardError, reasonOf, systemCode } from "../../../../common/errors";
import { msg } from "../../../../common/messages/message";
import type { Desktop } from "../../../../common/model";
import type { Prompter } from "../../operations/prompter";
import type { SshOptions } from "./bastion/prepare-access";
import type { SshConnection } from "./bastion/ssh-connection";
import type { SshConnector } from "./bastion/ssh-connector";

export interface PortPair {
  /** Zero takes any free port. */
  localPort: number;
  guestPort: number;
}

export interface Forwarding {
  readonly ports: (PortPair & { address: string })[];
  /** Resolves when the connection is over. True when it was lost, not closed. */
  readonly ended: Promise<boolean>;
  close(): void;
}

export const LOOPBACK = "127.0.0.1";
/** On server 16, how long a reply may pause after the client has finished sending. */
const LINGER_MS = 10_000;

export class PortForwarder {
  constructor(private readonly links: SshConnector) {}

  /** `reach.signal` cancels the opening only. */
  async open(desktop: Desktop, pairs: PortPair[], address: string, sshOptions: SshOptions): Promise<Forwarding> {
    const servers: Server[] = [];
    const sockets = new Set<Socket>();
    const release = (): void => {
      for (const server of servers) server.close();
      for (const socket of sockets) socket.destroy();
    };
    let serve = (socket: Socket, _guestPort: number): void => void socket.destroy();
    try {
      // Ports first: a taken one should not cost the start of a desktop.
      const ports: Forwarding["ports"] = [];
      for (const { localPort, guestPort } of pairs) {
        const server = createServer({ allowHalfOpen: true, noDelay: true }, (socket) => {
          sockets.add(socket);
          socket.on("error", () => {}).once("close", () => sockets.delete(socket));
          serve(socket, guestPort);
        });
        servers.push(server);
        ports.push({ address, localPort: await listen(server, address, localPort), guestPort });
      }
      const { link } = await this.links.connect(desktop, sshOptions, (link) => link.check());
      serve = tunnelsThrough(link, sshOptions.prompter);
      return { ports, close: () => link.close(), ended: link.ended.then(release).then(() => link.lost) };
    } catch (error) {
      release();
      throw error;
    }
  }
}

function listen(server: Server, address: string, port: number): Promise<number> {
  return new Promise((resolve, reject) => {
    server.on("error", (error) => {
      const reason = systemCode(error) ?? reasonOf(error);
      reject(new IsardError(reason === "EADDRINUSE" ? "ssh-port-taken" : "ssh-port-denied", { address, port, reason }));
    });
    server.listen(port, address, () => resolve((server.address() as AddressInfo).port));
  });
}

function tunnelsThrough(link: SshConnection, prompter: Prompter | undefined): (socket: Socket, port: number) => void {
  const answered = new Set<number>();
  return (socket, port) => {
    link.tunnel("localhost", port).then(
      (channel) => {
        channel.once("data", () => answered.add(port));
        // The bastion opens the channel before it asks the guest, so silence is the only sign of a closed port.
        channel.once("end", () => {
          if (answered.has(port) || socket.destroyed || link.lost) return;
          answered.add(port);
          prompter?.notify(msg("ssh-port-silent", { name: link.name, port }));
        });
        splice(socket, channel, link.isV16Bastion);
      },
      () => socket.destroy(),
    );
  };
}

function splice(socket: Socket, channel: ClientChannel, lossy: boolean): void {
  const hangUp = (): void => channel.unpipe().resume().close();
  channel.on("error", () => socket.destroy()).once("close", () => socket.unpipe().resume().destroySoon());
  if (socket.destroyed) return void hangUp();
  socket.once("close", hangUp);
  // Server 16 would take a half-close for the end, and drop the reply.
  if (lossy) socket.once("end", () => socket.setTimeout(LINGER_MS, () => socket.destroy()));
  socket.pipe(channel, { end: !lossy }).pipe(socket);
}
