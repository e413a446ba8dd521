import { Duplex } from "node:stream";

/** Joins two connections. When one is over, the other gets what is left and ends too. */
export function splice(one: Duplex, other: Duplex): void {
  for (const [from, to] of [
    [one, other],
    [other, one],
  ] as const) {
    from.pipe(to);
    from.on("error", () => to.destroy()).on("close", () => to.end(() => to.destroy()));
  }
}

/** The two ends of a connection that never leaves this process. */
export function connectedPair(): [Duplex, Duplex] {
  const endTowards = (peer: () => Duplex): Duplex =>
    new Duplex({
      read: () => {},
      write(chunk, _encoding, done) {
        // Data is delivered asynchronously, as on a socket, so that a parser is not re-entered from its own reply.
        setImmediate(() => peer().readableEnded || peer().push(chunk));
        done();
      },
      final(done) {
        setImmediate(() => peer().destroy());
        done();
      },
      destroy(error, done) {
        setImmediate(() => peer().destroy());
        done(error);
      },
    });
  const one: Duplex = endTowards(() => other);
  const other: Duplex = endTowards(() => one);
  return [one, other];
}
