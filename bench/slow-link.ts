import { once } from "node:events";
import { connect, createServer } from "node:net";
import { onTestFinished } from "vitest";

/** Relays a loopback port with a round trip of `milliseconds`, the TCP handshake's included. Returns the relay's port. */
export async function slowLink(port, milliseconds) {
  const later = (action) => setTimeout(action, milliseconds / 2);
  const relay = (from, to) => {
    from.on("data", (chunk) => later(() => to.write(chunk)));
    from.on("close", () => later(() => to.end())).on("error", () => {});
  };
  const server = createServer({ noDelay: true }, (client) => {
    client.on("error", () => {});
    setTimeout(() => {
      const upstream = connect({ host: "127.0.0.1", port, noDelay: true });
      relay(client, upstream);
      relay(upstream, client);
    }, milliseconds);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return server.address().port;
}
