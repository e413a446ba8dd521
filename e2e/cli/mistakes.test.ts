import { expect, test } from "vitest";
import { accountWith, expectFailure } from "../support/account-with";
import { newComputer } from "../support/cli";

test("a name with spaces and no quotes is not taken for other desktops", async () => {
  const { isard, names } = await accountWith("v4", ["Office", "Office 2", "Aula és", "left", "right", "left right"]);
  expectFailure(await isard.run(["delete", "Office", "2", "--yes"]), 2, /"Office 2" is read as 2 names/);
  expectFailure(await isard.run(["stop", "left", "aula", "es"]), 2, /"Aula és" is read as 2 names/);
  await isard.ok(["delete", "left", "right", "--yes"]);
  expect(names().sort()).toEqual(["Aula és", "Office", "Office 2", "left right"]);
});

test("stray words are answered with the quotes or the dashes that are missing", async () => {
  const isard = newComputer();
  expectFailure(await isard.run(["view", "Web", "server"]), 2, /in quotes\. Run/);
  expectFailure(await isard.run(["ssh", "web", "uptime"]), 2, /ssh arguments after --/);
  expectFailure(await isard.run(["exec", "web", "ls", "-l"]), 2, /command after --/);
  expectFailure(await isard.run(["exec", "--strat"]), 2, /--start\?\nRun/);
});
