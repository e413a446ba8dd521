import { createSocket } from "node:dgram";
import { once } from "node:events";
import { type NetworkInterfaceInfo, networkInterfaces } from "node:os";

/** This computer's network interfaces and routes. */
export interface Routes {
  interfaces(): NodeJS.Dict<Pick<NetworkInterfaceInfo, "address" | "mac" | "internal">[]>;
  /** The local address from which packets to an IPv4 address would leave, or undefined if it has no route. */
  sourceFor(address: string): Promise<string | undefined>;
}

export const systemRoutes: Routes = {
  interfaces: networkInterfaces,
  async sourceFor(address) {
    const socket = createSocket("udp4");
    try {
      // Connecting a UDP socket only looks the route up. It sends nothing.
      socket.connect(9, address);
      await once(socket, "connect");
      return socket.address().address;
    } catch {
      return undefined;
    } finally {
      socket.close();
    }
  },
};
