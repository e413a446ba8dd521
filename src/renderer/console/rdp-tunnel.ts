import Guacamole from "guacamole-common-js";
import { ByteStream } from "../../common/byte-stream";
import type { Client } from "../api/trpc";

export type RdpInput = Parameters<Client["viewers"]["rdp"]["subscribe"]>[0];

/**
 * Returns a Guacamole tunnel over a byte stream to the main process, which holds the real one. Unlike the library's
 * own, it sends no pings and waits for no id, since the server's tunnel drops both.
 */
export function createRdpTunnel(client: Client, input: RdpInput, onEnd: (error?: unknown) => void): Guacamole.Tunnel {
  const byteStream = new ByteStream();
  const [encoder, decoder, parser] = [new TextEncoder(), new TextDecoder(), new Guacamole.Parser()];
  let subscription: { unsubscribe(): void } | undefined;
  // The library's types call the class abstract, but it is made to be extended this way.
  const tunnel = new (Guacamole.Tunnel as unknown as new () => Guacamole.Tunnel)();
  parser.oninstruction = (opcode, values) => subscription && tunnel.oninstruction?.(opcode, values);

  // The reader reports the end, and not the call, since guacd's last instruction says why it closed.
  const read = (): Promise<void> =>
    byteStream
      .readEach((bytes) => parser.receive(decoder.decode(bytes, { stream: true })))
      .then(
        () => onEnd(),
        (error: unknown) => onEnd(byteStream.signal.aborted ? undefined : error),
      );
  tunnel.connect = () => {
    subscription = client.viewers.rdp.subscribe(input, { context: { byteStream }, onData: read, onError: onEnd });
  };
  tunnel.disconnect = () => {
    subscription?.unsubscribe();
    subscription = undefined;
  };
  tunnel.sendMessage = (...elements: unknown[]) => {
    const instruction = elements.map((element) => `${[...String(element)].length}.${element}`).join(",");
    void byteStream.write(encoder.encode(`${instruction};`));
  };
  return tunnel;
}
