import { once } from "node:events";
import { type AddressInfo, createServer, type Server, type Socket } from "node:net";

/** The listening sockets of one simulator. They bind only to loopback, and close together. */
export class Listeners {
  private readonly servers: Server[] = [];
  private readonly sockets = new Set<Socket>();

  /** Listens on a port, and returns it. 0 asks for a free one. */
  async open(port: number, accept: (socket: Socket) => void): Promise<number> {
    const chosen = await this.bind("127.0.0.1", port, accept);
    // `localhost` may resolve to ::1 first, but not every computer has IPv6.
    await this.bind("::1", chosen, accept).catch(() => undefined);
    return chosen;
  }

  /** Cuts every open connection, as a lost network does. */
  dropConnections(): void {
    for (const socket of this.sockets) socket.destroy();
  }

  async close(): Promise<void> {
    const closed = this.servers.splice(0).map((server) => once(server.close(), "close"));
    this.dropConnections();
    await Promise.all(closed);
  }

  private async bind(host: string, port: number, accept: (socket: Socket) => void): Promise<number> {
    const server = createServer({ noDelay: true }, (socket) => {
      this.sockets.add(socket);
      socket.on("close", () => this.sockets.delete(socket)).on("error", () => socket.destroy());
      accept(socket);
    });
    await once(server.listen(port, host), "listening");
    this.servers.push(server);
    return (server.address() as AddressInfo).port;
  }
}
