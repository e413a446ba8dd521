import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../e2e/support/scratch";
import { LogFile } from "./log-file";

test("holds no secret and no home folder, and a server's text cannot forge a line", async () => {
  const log = new LogFile({ home: "/home/núria", configDir: scratchFolder() });
  log.write("GET /x?token=abc123 with eyJhbGci.eyJzdWIi.c2ln from /home/núria/.ssh\n2030-01-01 forged");
  await log.flush();
  const text = readFileSync(log.path, "utf8");
  expect(text).toMatch(/^\S+ GET \/x\?token=\[removed\] with \[token\] from ~\/\.ssh\n {2}2030-01-01 forged\n$/);
  expect(log.recent()).toBe(text);
});

test("starts a new file past a megabyte, and keeps the one before", async () => {
  const log = new LogFile({ home: "/home/a", configDir: scratchFolder() });
  for (let line = 0; line < 300; line++) log.write("x".repeat(4000));
  await log.flush();
  log.write("one");
  log.write("two");
  await log.flush();
  expect(readFileSync(log.path, "utf8")).toMatch(/^\S+ one\n\S+ two\n$/);
  expect(statSync(`${log.path}.old`).size).toBeGreaterThan(1_000_000);
});

test("carries on where it cannot write", async () => {
  const configDir = join(scratchFolder(), "a-file");
  writeFileSync(configDir, "");
  const log = new LogFile({ home: "/home/a", configDir });
  log.write("still here");
  await log.flush();
  expect(log.recent()).toContain("still here");
});
