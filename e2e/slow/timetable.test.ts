import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { newComputer } from "../support/cli";
import { CLI, ROOT } from "../support/environment";
import { scratchFolder } from "../support/scratch";
import { GENERATIONS } from "../support/simulator";
import { simulatorForTest } from "../support/simulator-for-test";

const page = readFileSync(join(ROOT, "docs/reference/timetables.md"), "utf8");
const linesOf = (language) => new RegExp(`^\`\`\`${language}\n(.*?)\n\`\`\`$`, "ms").exec(page)[1].split("\n");

test.skipIf(process.platform === "win32").each(GENERATIONS)(
  "the manual's crontab starts and stops a class on %s, and signs nobody out",
  async (api) => {
    const sim = await simulatorForTest({ api, desktops: undefined });
    const { ISARD_URL, NODE_EXTRA_CA_CERTS, ...credentials } = sim.env;
    const computer = newComputer(credentials);
    mkdirSync(join(computer.home, ".local/bin"), { recursive: true });
    const shim = `#!/bin/sh\nexec "${process.execPath}" ${computer.env.NODE_OPTIONS} "${CLI}" "$@"\n`;
    writeFileSync(join(computer.home, ".local/bin/isard"), shim, { mode: 0o755 });
    const [addProfile, login] = linesOf("sh").map((line) =>
      line.replace("isard.school.example", sim.url).split(" ").slice(1),
    );
    await computer.ok([...addProfile, "--ca-file", NODE_EXTRA_CA_CERTS]);
    await computer.ok([...login, "--yes"]);

    const laptop = newComputer(sim.env);
    await laptop.ok(["deployment", "create", "Routing", "--template", "Fedora Server", "--group", "SMX 1A", "--wait"]);
    const states = async () => {
      // Without a password, this works only while the laptop's own session lasts.
      const { desktops } = await laptop.json(["deployment", "show", "Routing"], { env: { ISARD_PASSWORD: undefined } });
      return [...new Set(desktops.map(({ state }) => state))];
    };

    // The crontab leaves $HOME unquoted, as is usual, so it gets a name without the test home's spaces.
    const home = join(scratchFolder(), "home");
    symlinkSync(computer.home, home);
    const runAsCron = (line) => {
      const [, command] = /^\d+ \d+ \* \* 1-5 ([^%]+)$/.exec(line);
      const env = { HOME: home, LOGNAME: "teacher", PATH: "/usr/bin:/bin", SHELL: "/bin/sh" };
      return promisify(execFile)("/bin/sh", ["-c", command], { env, cwd: home });
    };
    const [start, stop] = linesOf("crontab");
    await runAsCron(start);
    expect(await states()).toEqual(["Started"]);
    await runAsCron(stop);
    await expect.poll(states).toEqual(["Stopped"]);
    expect(readFileSync(join(home, "timetable.log"), "utf8")).toContain("student12");
  },
);
