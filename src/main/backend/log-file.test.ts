import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../e2e/support/scratch";
import { LogFile } from "./log-file";

test("holds no secret and no home folder, and a server's text cannot forge a line", () => {
  const log = new LogFile({ home: "/home/núria", configDir: scratchFolder() });
  log.write("GET /x?token=abc123 with eyJhbGci.eyJzdWIi.c2ln from /home/núria/.ssh\n2030-01-01 forged");
  const text = readFileSync(log.path, "utf8");
  expect(text).toMatch(/^\S+ GET \/x\?token=\[removed\] with \[token\] from ~\/\.ssh\n {2}2030-01-01 forged\n$/);
  expect(log.recent()).toBe(text);
});

test("starts a new file past a megabyte, and keeps the one before", () => {
  const log = new LogFile({ home: "/home/a", configDir: scratchFolder() });
  for (let line = 0; line < 300; line++) log.write("x".repeat(4000));
  expect(statSync(log.path).size).toBeLessThan(300_000);
  expect(statSync(`${log.path}.old`).size).toBeGreaterThan(1_000_000);
});

test("carries on where it cannot write", () => {
  const configDir = join(scratchFolder(), "a-file");
  writeFileSync(configDir, "");
  const log = new LogFile({ home: "/home/a", configDir });
  log.write("still here");
  expect(log.recent()).toContain("still here");
});
