// The only code that relies on the internals of ssh2, as of version 1.17.
import type { Readable } from "node:stream";
import type { Client, ClientChannel } from "ssh2";

interface ClientInternals {
  _chanMgr: { update(id: number, channel: Pick<Readable, "push" | "on">): void };
  _protocol: { signal(channelId: number, name: string): void };
}

/**
 * Calls `listener` with the data of the next channel. ssh2 does not expose a channel whose request was refused, and the
 * bastion writes its error there.
 */
export function tapNextChannel(client: Client, listener: (data: Buffer) => void): void {
  const channels = (client as unknown as ClientInternals)._chanMgr;
  const { update } = channels;
  channels.update = (id, channel) => {
    channels.update = update;
    const push = channel.push.bind(channel);
    channel.push = (data) => {
      if (data) listener(data);
      return push(data);
    };
    // ssh2 listens for a channel's errors only once its request is granted, and text is an error to SFTP.
    channel.on("error", () => {});
    channels.update(id, channel);
  };
}

/** Sends a signal to a channel's command. ssh2's own method does nothing once the command's input has ended. */
export function sendSignal(client: Client, channel: ClientChannel, name: string): void {
  const { id, state } = channel.outgoing as { id: number; state: string };
  if (state === "open" || state === "eof") (client as unknown as ClientInternals)._protocol.signal(id, name);
}
