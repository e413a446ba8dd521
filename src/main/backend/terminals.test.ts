import { Duplex } from "node:stream";
import { setImmediate as turn } from "node:timers/promises";
import { expect, test } from "vitest";
import { MAX_UNDRAWN_BYTES, Terminal } from "./terminals";

const CHUNK = 16_384;

/** A guest that runs `yes`: it makes output as fast as it is taken. */
function flooding() {
  const stream = new Duplex({ read: () => void stream.push(Buffer.alloc(CHUNK, "y\n")), highWaterMark: CHUNK });
  const shell = { stream, close: () => stream.destroy(), exit: new Promise((done) => stream.on("close", done)) };
  const terminal = new Terminal(shell);
  const sent = { bytes: 0 };
  const pumped = terminal.pump((bytes) => {
    sent.bytes += bytes.length;
  });
  return { terminal, sent, pumped };
}

test("a flood stops until the page has drawn it, and closing ends the wait", async () => {
  const { terminal, sent, pumped } = flooding();
  for (const round of [1, 2]) {
    const drawn = sent.bytes;
    terminal.drawn(round === 1 ? 0 : drawn);
    await expect.poll(() => sent.bytes - drawn).toBeGreaterThan(MAX_UNDRAWN_BYTES);
    await turn();
    expect(sent.bytes - drawn).toBeLessThanOrEqual(MAX_UNDRAWN_BYTES + 2 * CHUNK);
  }
  terminal.close();
  await pumped;
});

test("the last output comes before the news of a lost connection", async () => {
  const stream = Duplex.from({ readable: Duplex.from([Buffer.from("bye")]) });
  const heard = [];
  const terminal = new Terminal({ stream, exit: Promise.reject(new Error("lost")) });
  await terminal.pump((bytes) => heard.push(String(bytes))).catch(({ message }) => heard.push(message));
  expect(heard).toEqual(["bye", "lost"]);
});
