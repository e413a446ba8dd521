import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/environment";
import { lacks } from "../support/programs";
import { exec } from "./support";

const complaints = (program, args) =>
  exec(program, args, { cwd: ROOT }).then(
    () => "",
    (error) => `${error.message}${error.stdout}`,
  );

test.skipIf(lacks("actionlint", "shellcheck"))("the workflows and install.sh pass their linters", async () => {
  const workflows = readdirSync(join(ROOT, ".github/workflows")).map((name) => `.github/workflows/${name}`);
  expect(await complaints("actionlint", workflows)).toBe("");
  expect(await complaints("shellcheck", ["build/install.sh"])).toBe("");
});
