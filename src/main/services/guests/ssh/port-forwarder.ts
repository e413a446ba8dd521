import { type AddressInfo, createServer, type Server, type Socket } from "node:net";
import type { ClientChannel } from "ssh2";
import { IsardError, isIsardError, reasonOf, systemCode } from "../../../../common/errors";
import { msg } from "../../../../common/messages/message";
import type { Prompter } from "../../operations/prompter";
import type { SshConnection } from "./bastion/ssh-connection";

export interface PortMapping {
  /** The port on this computer. Zero takes any free port. */
  localPort: number;
  guestPort: number;
}

export interface PortForward {
  readonly ports: (PortMapping & { address: string })[];
  /** Resolves when the connection is over: to true if it was lost, to false if it was closed. */
  readonly ended: Promise<boolean>;
  close(): void;
}

/** On server 16, how long a reply may pause after the client has finished sending. */
const HALF_CLOSE_TIMEOUT_MS = 10_000;

/** Listens on local ports, and tunnels each client to the guest through the connection that `connect` makes. */
export async function startPortForward(
  mappings: PortMapping[],
  address: string,
  connect: () => Promise<SshConnection>,
  prompter: Prompter | undefined,
): Promise<PortForward> {
  const servers: Server[] = [];
  const sockets = new Set<Socket>();
  const release = (): void => {
    for (const server of servers) server.close();
    for (const socket of sockets) socket.destroy();
  };
  let serve = (socket: Socket, _guestPort: number): void => void socket.destroy();
  try {
    // The ports are opened first, so that a taken one fails before a desktop is started.
    const ports: PortForward["ports"] = [];
    for (const { localPort, guestPort } of mappings) {
      const server = createServer({ allowHalfOpen: true, noDelay: true }, (socket) => {
        sockets.add(socket);
        socket.on("error", () => {}).once("close", () => sockets.delete(socket));
        serve(socket, guestPort);
      });
      servers.push(server);
      ports.push({ address, localPort: await listen(server, address, localPort), guestPort });
    }
    const connection = await connect();
    serve = tunnelsThrough(connection, prompter);
    return {
      ports,
      close: () => connection.close(),
      ended: connection.ended.then(release).then(() => connection.lost),
    };
  } catch (error) {
    release();
    throw error;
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

function tunnelsThrough(
  connection: SshConnection,
  prompter: Prompter | undefined,
): (socket: Socket, port: number) => void {
  const answered = new Set<number>();
  return (socket, port) => {
    const reportClosedPort = (): void => {
      if (answered.has(port) || socket.destroyed || connection.lost) return;
      answered.add(port);
      prompter?.notify(msg("ssh-port-no-answer", { name: connection.name, port }));
    };
    connection.tunnel("localhost", port).then(
      (channel) => {
        channel.once("data", () => answered.add(port));
        // The bastion opens the channel before it asks the guest, so silence is the only sign of a closed port.
        channel.once("end", reportClosedPort);
        pipeBothWays(socket, channel, connection.isV16Bastion);
      },
      (error: unknown) => {
        // Through the VPN, the guest itself refuses the channel.
        if (isIsardError(error, "ssh-request-refused")) reportClosedPort();
        socket.destroy();
      },
    );
  };
}

function pipeBothWays(socket: Socket, channel: ClientChannel, isV16Bastion: boolean): void {
  const hangUp = (): void => channel.unpipe().resume().close();
  channel.on("error", () => socket.destroy()).once("close", () => socket.unpipe().resume().destroySoon());
  if (socket.destroyed) return void hangUp();
  socket.once("close", hangUp);
  // A half-close is not passed on to server 16, which would take it for the end and drop the reply.
  if (isV16Bastion) socket.once("end", () => socket.setTimeout(HALF_CLOSE_TIMEOUT_MS, () => socket.destroy()));
  socket.pipe(channel, { end: !isV16Bastion }).pipe(socket);
}
