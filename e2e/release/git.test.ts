import { lstatSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { newComputer } from "../support/cli";
import { lacks } from "../support/programs";
import { scratchFolder } from "../support/scratch";
import { copyProject, exec, expectMainJob, expectWindowServed, succeeds } from "./support";

const setting = async (name) => (await exec("npm", ["config", "get", name])).stdout.trim();

test.skipIf(process.platform === "win32" || lacks("git"))("installs from a git URL", { timeout: 900_000 }, async () => {
  const repository = scratchFolder();
  await copyProject(repository);
  const computer = newComputer({ CC: "false", CXX: "false" });
  const commit = "git init -q && git add -A && git -c user.name=Test -c user.email=test@example.org commit -qm Test";
  await succeeds(computer.spawn("sh", ["-c", commit], { cwd: repository }));

  // The build's tools come from the cache that installing this checkout filled, so nothing is fetched.
  const env = {
    npm_config_prefix: join(computer.home, "npm"),
    npm_config_cache: await setting("cache"),
    npm_config_registry: await setting("registry"),
    npm_config_offline: "true",
    npm_config_audit: "false",
    npm_config_disturl: "http://127.0.0.1:1",
  };
  const url = `git+${pathToFileURL(repository)}`;
  await succeeds(computer.spawn("npm", ["install", "--global", "--install-links", url], { env }));

  const installed = join(computer.home, "npm/lib/node_modules/isard-desktop");
  expect(lstatSync(installed).isDirectory()).toBe(true);
  expect(readdirSync(installed)).not.toContain("node_modules");
  const isard = (args, options) => computer.spawn(join(computer.home, "npm/bin/isard"), args, options);
  await expectMainJob(isard);
  await expectWindowServed(isard);
});
