import type { Socket } from "node:net";

const sshGreeting = "SSH-2.0";
const tlsHandshake = 0x16;
const firstBytesTimeoutMs = 5000;

export interface ProtocolHandlers {
  /** The handler of each protocol. It is undefined when this port does not serve that protocol. */
  tls?: (socket: Socket) => void;
  ssh?: (socket: Socket) => void;
}

/** Ignores a connection without closing it, as HAProxy's silent drop does. */
export function dropSilently(socket: Socket): void {
  socket.resume();
}

/** Routes a connection by its first bytes, as HAProxy does. A client that waits for a greeting gets none. */
export function routeByProtocol(socket: Socket, { tls, ssh }: ProtocolHandlers): void {
  const giveUp = setTimeout(() => handOver(dropSilently), firstBytesTimeoutMs);
  socket.on("readable", look).once("close", () => clearTimeout(giveUp));

  function look(): void {
    const first: Buffer | null = socket.read(sshGreeting.length);
    if (!first) return;
    if (first.length === sshGreeting.length) socket.unshift(first);
    if (first.toString("latin1") === sshGreeting) handOver(ssh);
    else handOver(first[0] === tlsHandshake ? tls : undefined);
  }

  function handOver(destination = dropSilently): void {
    clearTimeout(giveUp);
    socket.off("readable", look);
    // A stream takes a tick to notice that nobody waits for `readable`; until then it cannot be resumed.
    process.nextTick(destination, socket);
  }
}
