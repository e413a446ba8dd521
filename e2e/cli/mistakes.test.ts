import { expect, test } from "vitest";
import { accountWith, expectFailure } from "../support/account-with";

test("a name with spaces and no quotes is not taken for other desktops", async () => {
  const { isard, names } = await accountWith("v4", ["Office", "Office 2", "Aula és", "left", "right", "left right"]);
  expectFailure(await isard.run(["delete", "Office", "2", "--yes"]), 2, /"Office 2" is read as 2 names/);
  expectFailure(await isard.run(["stop", "left", "aula", "es"]), 2, /"Aula és" is read as 2 names/);
  await isard.ok(["delete", "left", "right", "--yes"]);
  expect(names().sort()).toEqual(["Aula és", "Office", "Office 2", "left right"]);
});
