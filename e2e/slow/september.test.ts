import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { studentName } from "../../simulator/state/student-names";
import { expectFailure } from "../support/account-with";
import { newComputer } from "../support/cli";
import { GENERATIONS } from "../support/simulator";
import { simulatorForTest } from "../support/simulator-for-test";

const IMPORT = ["user", "import", "alumnes.csv", "--passwords", "passwords.csv", "--yes"];

/** The sample school, and its manager's computer with a spreadsheet of 60 new students in two new groups. */
async function setUp(api) {
  const sim = await simulatorForTest({ api, desktops: undefined });
  const as = (username, password) => newComputer({ ...sim.env, ISARD_USERNAME: username, ISARD_PASSWORD: password });
  const manager = as("manager", "demo-manager");
  const rows = Array.from({ length: 60 }, (_, index) => ({
    username: `new${index}`,
    name: ["Pau D'Amico", "Gal·la Peña"][index] ?? studentName(index),
    group: index < 30 ? "DAM 1A" : "Aula d'informàtica",
  }));
  const saveRows = (changes = {}) => {
    const lines = rows.map((row, index) => Object.values({ ...row, ...changes[index] }).join(";"));
    writeFileSync(join(manager.home, "alumnes.csv"), ["Usuari;Nom i cognoms;Grup", ...lines].join("\r\n"));
  };
  const sheet = (name) => parse(readFileSync(join(manager.home, name)), { bom: true, columns: true });
  const newUsers = () => sim.world.users.filter(({ username }) => username.startsWith("new"));
  return { sim, as, manager, rows, saveRows, sheet, newUsers };
}

describe.each(GENERATIONS)("on %s", (api) => {
  test("September: import, mend, import again, sign in, reset a password, and meet the group's quota", async () => {
    const { sim, as, manager, rows, saveRows, sheet, newUsers } = await setUp(api);
    saveRows({ 10: { username: "new 10" }, 40: { group: "" } });
    const first = await manager.run(IMPORT);
    expectFailure(first, 1, /2 rows are left out: lines 12, 42/);
    expect(first.stdout).toContain("Created 58 users and 2 groups.");
    const firstSheet = sheet("passwords.csv");
    expect(Object.keys(firstSheet[0])).toEqual(["username", "name", "group", "password"]);
    if (process.platform !== "win32") expect(statSync(join(manager.home, "passwords.csv")).mode & 0o777).toBe(0o600);

    saveRows();
    expect(await manager.json(IMPORT)).toMatchObject({ created: ["new10", "new40"], existing: { length: 58 } });
    expect([sheet("passwords.csv"), sheet("passwords-2.csv").length, newUsers().length]).toEqual([firstSheet, 2, 60]);
    expect(await manager.json(["user", "list", "--group", "DAM 1A"])).toMatchObject(rows.slice(0, 30));

    const [{ username, password: printed }] = firstSheet;
    const student = as(username, printed);
    expect((await student.ok(["whoami"])).stdout).toContain("Pau D'Amico");
    const { password } = await manager.json(["user", "password", username]);
    expectFailure(await student.run(["list"]), 4, /password/);
    student.env.ISARD_PASSWORD = password;

    await manager.ok(["group", "quota", "DAM 1A", "--desktops", "1", "--yes"]);
    await student.ok(["create", "first", "--template", "Ubuntu Desktop"]);
    const refused = await student.run(["create", "second", "--template", "Ubuntu Desktop", "--json"]);
    expect([refused.code, refused.stderr]).toEqual([1, expect.stringContaining('"quota-exceeded"')]);
    const { id } = sim.world.user(username);
    expect(sim.world.desktops.filter(({ userId }) => userId === id)).toMatchObject([{ name: "first" }]);
  });

  test("an import that is killed half-way is finished by the next, and its sheet stays true", async () => {
    const { sim, manager, saveRows, sheet, newUsers } = await setUp(api);
    saveRows();
    const running = manager.start(IMPORT);
    const stopWatching = sim.world.users.onChange(() => newUsers().length === 20 && running.child.kill("SIGKILL"));
    await running.done;
    stopWatching();
    expect(newUsers().length).toBeLessThan(60);

    expect((await manager.json(IMPORT)).passwords).toMatch(/passwords\.csv$/);
    const passwordsOf = (users) => users.map(({ username, password }) => `${username} ${password}`).sort();
    expect(passwordsOf(newUsers())).toEqual(passwordsOf(sheet("passwords.csv")));
  });
});
