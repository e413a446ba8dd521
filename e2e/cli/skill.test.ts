import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { newComputer } from "../support/cli";

test("isard skill prints a file that follows the Agent Skills specification", async () => {
  const { stdout } = await newComputer().ok(["skill"]);
  const { name, description, compatibility, ...others } = parse(/^---\r?\n(.*?)^---/ms.exec(stdout)[1]);
  expect([name, others]).toEqual(["isard", { license: "MIT" }]);
  expect(description).toMatch(/^.{1,1024}$/);
  expect(compatibility).toMatch(/^.{1,500}$/);
  expect(stdout.split("\n").length).toBeLessThan(500);
});

test("isard skill --install uses a folder of the skill's name, and keeps an edited file", async () => {
  const computer = newComputer();
  const path = join(computer.home, "skills/isard/SKILL.md");
  expect(await computer.json(["skill", "--install", "skills"])).toEqual({ path, backup: null });
  const installed = readFileSync(path, "utf8");
  expect(await computer.json(["skill"])).toEqual({ content: installed });

  writeFileSync(path, "my notes");
  expect(await computer.json(["skill", "--install", "skills/isard"])).toEqual({ path, backup: `${path}.bak` });
  expect([readFileSync(path, "utf8"), readFileSync(`${path}.bak`, "utf8")]).toEqual([installed, "my notes"]);

  writeFileSync(path, "an older version");
  expect(await computer.json(["skill", "--install", "skills"])).toEqual({ path, backup: `${path}.bak.2` });
  expect(readFileSync(`${path}.bak`, "utf8")).toBe("my notes");

  const { code, stderr } = await computer.run(["skill", "--install", path]);
  expect([code, stderr]).toEqual([1, expect.stringContaining(path)]);
});
