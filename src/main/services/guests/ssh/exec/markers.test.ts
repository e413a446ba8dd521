import { Readable } from "node:stream";
import fc from "fast-check";
import { expect, test } from "vitest";
import { AfterMarker, UntilTrailer } from "./markers";

const MARKER = "abacab01";
const nearMisses = fc.array(fc.constantFrom("a", "ab", "abacab0", "\n", " ", "\0", "ÿ")).map((parts) => parts.join(""));

function chunks(text, sizes) {
  const bytes = Buffer.from(text);
  const list = [];
  for (let at = 0; at < bytes.length; ) list.push(bytes.subarray(at, (at += sizes[list.length % sizes.length])));
  return Readable.from(list);
}

test("the bytes between the markers pass unchanged, however the stream is cut", async () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 20 }), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(nearMisses, nearMisses, fc.nat(255), sizes, async (noise, content, code, cuts) => {
      const stream = chunks(`${noise}${MARKER}\n${content}${MARKER} ${code}\n${noise}`, cuts);
      const body = stream.pipe(new AfterMarker(MARKER)).pipe(new UntilTrailer(MARKER, true));
      expect(Buffer.concat(await body.toArray()).toString()).toBe(content);
      expect(body.code).toBe(code);
    }),
    { seed: 6 },
  );
});

test("a stream that breaks off has no code, and keeps its last bytes", async () => {
  const body = chunks("out abac", [3]).pipe(new UntilTrailer(MARKER, true));
  expect(Buffer.concat(await body.toArray()).toString()).toBe("out abac");
  expect(body.code).toBeUndefined();
  expect(await chunks("sh: not found", [3]).pipe(new AfterMarker(MARKER)).found).toBe(false);
});
