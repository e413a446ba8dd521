import type { IncomingMessage } from "node:http";
import type { Server as HttpsServer } from "node:https";
import { Server } from "socket.io";
import type { ApiDeps } from "../api/route";
import type { Faults } from "../faults";
import type { Generation } from "../state/types";
import { Feeds } from "./feeds";
import { withDelay } from "./late-events";

const PATHS: Record<Generation, string> = { v3: "/api/v3/socket.io", v4: "/socket.io" };
const NAMESPACE = "/userspace";

interface NestedFields extends ApiDeps {
  faults: Faults;
}

function listen(server: HttpsServer, api: Generation, { world, sessions, faults }: NestedFields): Server {
  // Other upgrades on this port belong to the VNC proxy.
  const io = new Server(server, { path: PATHS[api], serveClient: false, destroyUpgrade: false });
  io.engine.use((request: IncomingMessage, _response: unknown, next: (error?: Error) => void) => {
    next(world.api !== api || faults.refusesUpgrade(request) ? new Error("Not served") : undefined);
  });
  io.of(NAMESPACE).use((socket, next) => {
    // The token's signature and expiry are checked only on connection, so a socket outlives its session.
    const { state, claims } = sessions.tokens.read(String(socket.handshake.auth.jwt));
    if (state !== "valid" || !claims.data) return next(new Error("Connection rejected by server"));
    void socket.join(claims.data.user_id);
    next();
  });
  return io;
}

/** Serves socket.io on the path of whichever generation is running. Returns the function that stops it. */
export function attachEvents(server: HttpsServer, parts: NestedFields): () => void {
  const { world, faults } = parts;
  const servers = { v3: listen(server, "v3", parts), v4: listen(server, "v4", parts) };
  const emit = withDelay(world, (userId, event, payload) => {
    const namespace = servers[world.api].of(NAMESPACE);
    if (namespace.adapter.rooms.has(userId)) namespace.to(userId).emit(event, JSON.stringify(payload()));
  });
  const pass = (userId: string, event: string, payload: unknown): void => emit(userId, event, () => payload);
  // Closing the transport, not the namespace, is what a lost network looks like to a client.
  const drop = (): void => {
    for (const io of Object.values(servers))
      for (const socket of io.of(NAMESPACE).sockets.values()) socket.conn.close(true);
  };

  const stopFeeds = new Feeds(world, emit).start();
  world.messages.on("message", pass);
  faults.sockets.on("drop", drop);
  return () => {
    stopFeeds();
    world.messages.off("message", pass);
    faults.sockets.off("drop", drop);
    for (const io of Object.values(servers)) io.engine.close();
  };
}
