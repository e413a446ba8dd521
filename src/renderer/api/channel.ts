import type { ChannelMessage } from "../../common/byte-stream";

/** The page's connection to the main process: Electron's IPC, or the WebSocket of `isard ui`. */
export interface BackendChannel {
  send(message: ChannelMessage): void;
}

export interface ChannelEvents {
  onMessage(message: ChannelMessage): void;
  /** The connection dropped, with its calls. The channel reconnects, and queues messages for one attempt. */
  onLost(): void;
  onRestored(): void;
}

export type OpenChannel = (events: ChannelEvents) => BackendChannel;

declare global {
  interface Window {
    /** The IPC channel, which Electron's preload script exposes. */
    isardIpc?: BackendChannel & { listen(listener: ChannelEvents["onMessage"]): void };
  }
}

const RETRY_MS = 2000;

/** Returns the token of `isard ui`. It is moved from the address to this tab's storage, out of the history. */
function takeToken(): string {
  const address = new URL(location.href);
  const token = address.searchParams.get("token");
  if (token) {
    sessionStorage.setItem("token", token);
    address.searchParams.delete("token");
    history.replaceState(history.state, "", address);
  }
  return sessionStorage.getItem("token") ?? "";
}

function openSocket(events: ChannelEvents): BackendChannel {
  const address = `ws://${location.host}/trpc?token=${encodeURIComponent(takeToken())}`;
  const waiting: ChannelMessage[] = [];
  let socket: WebSocket;
  const connect = (isRetry: boolean): void => {
    socket = new WebSocket(address);
    socket.binaryType = "arraybuffer";
    socket.onmessage = ({ data }) => events.onMessage(typeof data === "string" ? data : new Uint8Array(data));
    socket.onopen = () => {
      for (const message of waiting.splice(0)) socket.send(message);
      if (isRetry) events.onRestored();
    };
    socket.onclose = () => {
      waiting.length = 0;
      events.onLost();
      setTimeout(() => connect(true), RETRY_MS);
    };
  };
  connect(false);
  return {
    send: (message) => (socket.readyState === WebSocket.OPEN ? socket.send(message) : void waiting.push(message)),
  };
}

export const openChannel: OpenChannel = (events) => {
  const ipc = window.isardIpc;
  if (!ipc) return openSocket(events);
  ipc.listen(events.onMessage);
  return ipc;
};
