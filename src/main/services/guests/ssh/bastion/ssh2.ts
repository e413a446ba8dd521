// The one door to ssh2, and the only code that relies on its insides (as of 1.17). Load it on demand: it is heavy.
import type { Readable } from "node:stream";
import library, { type Client, type ClientChannel } from "ssh2";

export const ssh2 = library;

interface Insides {
  _chanMgr: { update(id: number, channel: Pick<Readable, "push" | "on">): void };
  _protocol: { signal(channelId: number, name: string): void };
}

/**
 * Shows `listener` what arrives on the next channel. ssh2 never hands out a channel whose request was refused,
 * and that is where the bastion explains itself.
 */
export function tapNextChannel(client: Client, listener: (data: Buffer) => void): void {
  const channels = (client as unknown as Insides)._chanMgr;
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

/** ssh2's own `signal` does nothing once the command's input has ended. */
export function sendSignal(client: Client, channel: ClientChannel, name: string): void {
  const { id, state } = channel.outgoing as { id: number; state: string };
  if (state === "open" || state === "eof") (client as unknown as Insides)._protocol.signal(id, name);
}
