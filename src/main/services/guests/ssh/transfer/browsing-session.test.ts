import { randomBytes } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { expect, test, vi } from "vitest";
import { scratchFolder } from "../../../../../../e2e/support/scratch";
import { IsardError } from "../../../../../common/errors";
import { BrowsingSession } from "./browsing-session";
import { LocalFileSystem } from "./local-file-system";

function open() {
  const folder = scratchFolder();
  const connection = { ended: new Promise(() => {}), close: vi.fn() };
  return { folder, connection, session: new BrowsingSession(connection, new LocalFileSystem(process.platform)) };
}

test.each([0, 100])("an upload of %i chunks makes its folders and writes every byte", async (count) => {
  const { folder, session } = open();
  const chunks = Array.from({ length: count }, () => randomBytes(1000));
  const path = join(folder, "a/b/file");
  await session.upload({ path, size: count * 1000, source: Readable.from(chunks) });
  expect(readFileSync(path).equals(Buffer.concat(chunks))).toBe(true);
});

test.each([
  ["ends early", "ssh-transfer-over", ({ source }) => source.end()],
  ["fails", "declined", ({ source }) => source.destroy(new IsardError("declined"))],
  ["is cancelled", "ABORT_ERR", ({ controller }) => controller.abort()],
  ["meets a sign-out", "cancelled", ({ session }) => session.close()],
])("an upload that %s keeps the old file and leaves no partial one", async (_what, code, interrupt) => {
  const { folder, session, connection } = open();
  const path = join(folder, "answers");
  writeFileSync(path, "old");
  connection.close.mockImplementation(() => expect(readdirSync(folder)).toEqual(["answers"]));
  const source = new PassThrough();
  const controller = new AbortController();
  const failure = session.upload({ path, size: 100, source }, controller.signal).catch((error) => error);
  source.write("new");
  await expect.poll(() => readdirSync(folder)).toHaveLength(2);
  await interrupt({ source, controller, session });
  expect(await failure).toMatchObject({ code });
  expect([readdirSync(folder), readFileSync(path, "utf8")]).toEqual([["answers"], "old"]);
});
