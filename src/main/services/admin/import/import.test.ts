import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { connect } from "../../../../../e2e/api/support";
import { scratchFolder } from "../../../../../e2e/support/scratch";
import { GENERATIONS } from "../../../../../e2e/support/simulator";
import { row, workbook } from "../../../../../e2e/support/workbook";
import { readPasswordSheet, writePasswordSheet } from "./password-sheet";
import { planImport } from "./plan";
import { readRows } from "./read-rows";

const FILE = `username,name,group
pau,Pau D'Amico,Aula d'informàtica
gala,Gal·la Roca,aula d'informatica
nil,Nil Bosch,smx
`;
const CREATE = { method: "POST", path: /\/admin\/(item\/)?user$/ };

async function setUp(api) {
  const { sim, world, account } = await connect({ api }, (school) => school.addManager());
  world.addGroup({ name: "SMX" });
  const { users } = await account.loadAdmin();
  const folder = scratchFolder();
  const run = (text, more = { confirmed: true }, ctx = {}) =>
    users.import({ source: { path: join(folder, "new.csv"), bytes: Buffer.from(text) }, ...more }, ctx);
  return { sim, world, users, folder, run, sheet: join(folder, "new-passwords.csv") };
}

async function expectSheetToWork(world, path) {
  const slips = await readPasswordSheet({ path });
  expect(slips.map(({ username }) => world.user(username).password)).toEqual(slips.map(({ password }) => password));
  return slips;
}

describe.each(GENERATIONS)("on %s", (api) => {
  test("it asks before it makes a group, keeps names as they are, and does nothing the second time", async () => {
    const { world, users, folder, run, sheet } = await setUp(api);
    expect((await run(FILE, { dryRun: true })).plan.newGroups).toEqual(["Aula d'informàtica"]);
    await expect(run(FILE, {})).rejects.toMatchObject({ code: "consent-needed" });
    expect([readdirSync(folder), world.users.size, world.groups.size]).toEqual([[], 2, 2]);

    expect(await run(FILE)).toMatchObject({ sheetPath: sheet, failed: [] });
    expect(await expectSheetToWork(world, sheet)).toMatchObject([{ name: "Pau D'Amico" }, {}, { group: "SMX" }]);
    if (process.platform !== "win32") expect(statSync(sheet).mode & 0o777).toBe(0o600);
    const listed = await users.list({ group: { name: "Aula d'informàtica" } }, {});
    expect(listed.users.map(({ name }) => name)).toEqual(["Gal·la Roca", "Pau D'Amico"]);

    const again = await run(FILE, {});
    expect(again).toMatchObject({ created: [], sheetPath: null, plan: { notices: [], existing: { length: 3 } } });
    expect([readdirSync(folder).length, world.users.size]).toEqual([1, 5]);
  });

  test("nobody is created before the sheet is saved, and no file is replaced", async () => {
    const { world, folder, run, sheet } = await setUp(api);
    const nowhere = { confirmed: true, sheet: { path: join(folder, "missing", "out.csv") } };
    await expect(run(FILE, nowhere)).rejects.toMatchObject({ code: "file-missing" });
    expect([world.users.size, world.groups.size]).toEqual([2, 2]);

    writeFileSync(sheet, "last year's");
    const second = join(folder, "new-passwords-2.csv");
    const wasSaved = [];
    world.users.onChange(() => wasSaved.push(existsSync(second)));
    expect((await run(FILE)).sheetPath).toBe(second);
    expect([wasSaved, readFileSync(sheet, "utf8")]).toEqual([[true, true, true], "last year's"]);
  });

  test("a run that failed half-way is finished with the passwords of its sheet", async () => {
    const { sim, world, folder, run, sheet } = await setUp(api);
    const fault = sim.faults.errorPage(500, { ...CREATE, after: 1 });
    const first = await run(FILE);
    expect([first.created.length, first.failed.map(({ error }) => error.code)]).toEqual([
      1,
      ["server-failed", "server-failed"],
    ]);
    fault.lift();
    expect(await run(FILE)).toMatchObject({ sheetPath: sheet, created: { length: 2 } });
    expect([(await expectSheetToWork(world, sheet)).length, readdirSync(folder).length]).toEqual([3, 1]);
  });

  test("a user whom the server accepts and does not keep is reported", async () => {
    const { world, run } = await setUp(api);
    world.users.onChange(({ after }) => after?.username === "nil" && world.users.remove(after.id));
    expect((await run(FILE)).failed).toMatchObject([{ line: 4, error: { code: "import-not-listed" } }]);
  });
});

const GROUPS = [
  { id: "1a", name: "1A" },
  { id: "2a", name: "2A" },
];

async function planOf(text, users = [], defaultGroup = undefined) {
  const rows = await readRows({ path: "new.csv", bytes: Buffer.from(text) }, { defaultGroup, categoryName: "School" });
  const whole = users.map((user) => ({ email: null, groupId: "1a", secondaryGroupIds: [], active: true, ...user }));
  const { create, problems, existing, notices } = planImport(rows, { users: whole, groups: GROUPS });
  return {
    create: create.map(({ username, name, role }) => `${username} ${name}${role === "user" ? "" : ` ${role}`}`),
    problems: problems.map(({ line, error }) => `${line} ${error.code}`),
    existing: existing.map(({ username }) => username),
    notices: notices.map(({ code }) => code),
  };
}

test.each([
  ["Nom;Primer cognom;Segon cognom;Grup\nGal·la;de la Peña;Roig;1A", "galla.pena Gal·la de la Peña Roig"],
  [
    "Curso 2027\n\nApellidos y nombre;Grupo;Rol\nD'Amico Ruiz, José Luis;1a;Profesora",
    "jose.damico José Luis D'Amico Ruiz advanced",
  ],
  ["Alumne/a\tCorreu\tClasse\nAina Vidal\tAVidal@school.example\t1A", "avidal Aina Vidal"],
  ["Aina Vidal Puig\n", "aina.vidal Aina Vidal Puig"],
])("a row without a user name gets one: %j", async (text, user) => {
  expect(await planOf(text, [], "1A")).toMatchObject({ create: [user], problems: [] });
});

test("each bad row is named, and the others go on", async () => {
  const rows = [
    ["username,name,email,group,role,category", ""],
    ["aina,Aina Vidal,,1A,,school", ""],
    ["AINA,Aina Puig,,1A", "import-repeated"],
    ["núria,Núria Mas,,1A", "user-bad-username"],
    ["pau,,,1A", "user-name-missing"],
    [`pol,${"x".repeat(51)},,1A`, "user-name-too-long"],
    ["nil,Nil Bosch,nil at home,1A", "user-bad-email"],
    ["eva,Eva Sala,,", "import-group-missing"],
    ["ot,Ot Pi,,1A,admin", "import-bad-role"],
    ["ia,Ia Pi,,1A,user,Other", "import-other-category"],
    ["jan,Pi, Jan,,1A,user,School", "import-extra-cells"],
    [",Total: 9,,1A", "import-not-a-name"],
    [",SMX 1B,,1A", "import-not-a-name"],
    ["teo,Teo Sol,,#¡REF!", "import-formula-error"],
    ["1.23457E+11,Ona Roig,,1A", "import-rounded-number"],
    [",王伟,,1A", "import-needs-username"],
  ];
  expect(await planOf(rows.map(([row]) => row).join("\n"))).toMatchObject({
    create: ["aina Aina Vidal"],
    problems: rows.flatMap(([, code], index) => (code ? [`${index + 1} ${code}`] : [])),
  });
});

test.each([
  ["username,group\naina,1A", "import-no-name-column"],
  ["aina,Aina Vidal,1A", "import-no-name-column"],
  ["username,name\naina,Aina Vidal", "import-no-group-column"],
])("%j is refused with %s", async (text, code) => {
  await expect(planOf(text)).rejects.toMatchObject({ code });
});

test("namesakes get an account each, also when the first run was cut off, and last year's student gets no second", async () => {
  const twins = "name,group\nMarc Gil,1A\nMarc Gil,2A";
  const first = { username: "marc.gil", name: "Marc Gil" };
  expect((await planOf(twins)).create).toEqual(["marc.gil Marc Gil", "marc.gil2 Marc Gil"]);
  expect(await planOf(twins, [first])).toMatchObject({ existing: ["marc.gil"], create: ["marc.gil2 Marc Gil"] });
  expect(await planOf("name,group\nMarc Gil,2A", [first])).toMatchObject({
    create: [],
    problems: ["2 import-maybe-exists"],
  });
  expect((await planOf("username,name,group\nMarc.Gil,Marc Gil,2A", [first])).notices).toEqual(["import-other-group"]);
  expect((await planOf("username,name,group\nmarc.gil,Marc Gil Pi,1A", [first])).notices).toEqual([
    "import-other-name",
  ]);
});

test("a workbook is read past its cover, with a merged group in each row, and a formula's error as a bad row", async () => {
  const rows = [
    row(1, "Nom", "Cognoms", "Grup"),
    row(2, "Aina", "Vidal", "2A"),
    row(3, "Pau", "Roca"),
    row(4, "Ot", "Pi"),
    row(5, "Nil", "#N/A", "1A"),
  ];
  const bytes = Buffer.from(workbook(row(1, "Grup", "2A"), { rows: rows.join(""), merged: ["C2:C3"] }));
  expect(await readRows({ path: "new.xlsx", bytes }, { defaultGroup: "1A", categoryName: "School" })).toMatchObject({
    people: [{ group: "2A" }, { name: "Pau Roca", group: "2A" }, { group: "1A" }],
    problems: [{ line: 5, error: { code: "import-formula-error" } }],
  });
});

test("the columns that are not used are named", async () => {
  const source = { path: "new.csv", bytes: Buffer.from("Nom;Llinatge patern;Grup;\nAina;Vidal;1A;") };
  const { notices } = await readRows(source, { defaultGroup: undefined, categoryName: "School" });
  expect(notices).toMatchObject([{ text: "These columns are not used: Llinatge patern." }]);
});

test("a slip has the texts that were saved, also those that look like formulas", async () => {
  const path = join(scratchFolder(), "sheet.csv");
  const slips = [{ username: "-pau", name: "'t Hart, Pau", group: "+16", password: "Bame-tisu-rafo-47" }];
  await writePasswordSheet(path, slips, ";");
  expect(await readPasswordSheet({ path })).toEqual(slips);
});
