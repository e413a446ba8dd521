import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { newComputer } from "../support/cli";
import { GENERATIONS } from "../support/simulator";
import { simulatorForTest } from "../support/simulator-for-test";

test.each(GENERATIONS)(
  "a class is made from a list, and gains a late joiner from a spreadsheet, on %s",
  async (api) => {
    const { world, env } = await simulatorForTest({ api, desktops: 0 });
    const [first] = world.addClass("1A", 2).students;
    const late = world.addUser({ username: "late", name: "Ona Tardà" });
    const computer = newComputer(env);
    writeFileSync(join(computer.home, "list.txt"), `${first.username}\n`);
    writeFileSync(join(computer.home, "late.csv"), "Nom;Cognoms\nOna;Tardà\nNo;Body\n");
    await computer.ok(["deployment", "create", "nets", "-t", "Fedora Server", "--from-file", "list.txt", "--wait"]);

    const add = ["deployment", "roster", "nets", "--from-file", "late.csv", "--json"];
    const refused = await computer.run(add);
    expect([refused.code, refused.stderr]).toEqual([2, expect.stringContaining('Line 3: "No, Body" matches nobody.')]);
    const roster = JSON.parse((await computer.ok([...add, "--yes"])).stdout);
    expect(roster).toMatchObject({ matched: [{ line: 2, id: late.id }], unmatched: [{ line: 3 }] });
    expect(roster.users.map(({ id }) => id)).toEqual(expect.arrayContaining([first.id, late.id]));
    await expect.poll(() => world.desktops.all().map(({ userId }) => userId)).toContain(late.id);
  },
);
