import type { Agent } from "node:http";
import { io, type Socket } from "socket.io-client";
import type { Transport } from "../transport";
import { readEvent, type ServerEvent } from "./read-event";

const PATHS = { v3: "/api/v3/socket.io", v4: "/socket.io" } as const;
const CONNECT_MS = 15_000;

export interface EventHandlers {
  onOpen(): void;
  onEvent(event: ServerEvent): void;
}

/** Opens one event socket, and resolves when it closes or `signal` aborts. It rejects if the socket never opened. */
export type ListenToEvents = (handlers: EventHandlers, signal: AbortSignal) => Promise<void>;

export async function listenToEvents(
  transport: Transport,
  agent: Agent,
  handlers: EventHandlers,
  signal: AbortSignal,
): Promise<void> {
  const jwt = await transport.token(signal);
  signal.throwIfAborted();
  const generation = await transport.generation();
  const socket = io(`${transport.origin}/userspace`, {
    path: PATHS[generation],
    auth: { jwt },
    // The library's type is the browser's; in Node it passes the agent on.
    agent: agent as unknown as string,
    transports: ["websocket"],
    forceNew: true,
    // The library's own retries give up on a refused token, and would keep the path of an upgraded server.
    reconnection: false,
  });
  socket.onAny((name: unknown, argument: unknown) => {
    for (const event of readEvent(String(name), argument, generation)) handlers.onEvent(event);
  });

  let timer: NodeJS.Timeout | undefined;
  let end = (): void => {};
  try {
    await new Promise<void>((resolve, reject) => {
      end = resolve;
      signal.addEventListener("abort", end);
      timer = setTimeout(() => reject(new Error("no answer to the handshake")), CONNECT_MS);
      socket.on("connect_error", reject).on("disconnect", end);
      socket.on("connect", () => {
        clearTimeout(timer);
        handlers.onOpen();
      });
    });
  } finally {
    clearTimeout(timer);
    signal.removeEventListener("abort", end);
    terminate(socket);
  }
}

/** Closes a socket at once. A normal close waits 30 seconds for a dead peer, and would keep a command running. */
function terminate(socket: Socket): void {
  const { ws } = (socket.io.engine?.transport ?? {}) as { ws?: { terminate(): void } | null };
  socket.offAny().off().close();
  ws?.terminate();
}
