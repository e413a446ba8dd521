/** Carries JSON text to the main process and back. */
export interface Channel {
  send(text: string): void;
}

export interface ChannelEvents {
  onMessage(text: string): void;
  /** Calls under way are lost. The channel keeps trying, and holds what is sent meanwhile for one attempt. */
  onLost(): void;
  onRestored(): void;
}

export type OpenChannel = (events: ChannelEvents) => Channel;

declare global {
  interface Window {
    /** Put there by Electron's preload. */
    isardLink?: { send(text: string): void; listen(listener: (text: string) => void): void };
  }
}

const RETRY_MS = 2000;

/** `isard ui` puts the token in the address. It moves to this tab's storage, out of the history and off the screen. */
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

function openSocket(events: ChannelEvents): Channel {
  const address = `ws://${location.host}/trpc?token=${encodeURIComponent(takeToken())}`;
  const waiting: string[] = [];
  let socket: WebSocket;
  const connect = (isRetry: boolean): void => {
    socket = new WebSocket(address);
    socket.onmessage = ({ data }) => events.onMessage(data);
    socket.onopen = () => {
      for (const text of waiting.splice(0)) socket.send(text);
      if (isRetry) events.onRestored();
    };
    socket.onclose = () => {
      waiting.length = 0;
      events.onLost();
      setTimeout(() => connect(true), RETRY_MS);
    };
  };
  connect(false);
  return { send: (text) => (socket.readyState === WebSocket.OPEN ? socket.send(text) : void waiting.push(text)) };
}

export const openChannel: OpenChannel = (events) => {
  const ipc = window.isardLink;
  if (!ipc) return openSocket(events);
  ipc.listen(events.onMessage);
  return ipc;
};
