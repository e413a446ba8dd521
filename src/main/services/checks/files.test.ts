import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../../e2e/support/scratch";
import { checksJsonSchema, parseChecksFile, readChecksFile, requireMachines, warnOfEmptyVariable } from "./checks-file";
import { expectationsFor, isMet } from "./expectations";
import { gradesCsv, readGradesCsv } from "./grades-csv";
import { htmlReport, readHtmlReport } from "./html-report";
import { saveReports } from "./save-reports";

const MARKUP = "</script><img src=x>";

function reportOf(...students) {
  const outcome = { name: "Web", result: "failed", expected: [], exitCode: 1, stdout: MARKUP, stderr: MARKUP };
  return {
    title: MARKUP,
    outOf: 10,
    checks: [{ name: "Web", machine: null, run: "curl localhost", weight: 1, hint: "Start nginx" }],
    students: students.map((each) => ({
      id: each.student,
      name: "A",
      email: null,
      mark: 0,
      checks: [outcome],
      ...each,
    })),
  };
}

test("every mistake in a file is named with its line", () => {
  const text = `checks:
  - name: One
    run: hostname
    expect: { matches: "(open" }
  - name: Two
    wieght: 2
`;
  expect(() => parseChecksFile(text, "a.yaml")).toThrow(
    /line 4: The regular expression.*\n.*line 5.*run.*\n.*line 6.*wieght/,
  );
  expect(() => parseChecksFile("checks: [{ name: a, run: b, weight: 0 }]", "a.yaml")).toThrow(
    /line 1: Every check has/,
  );
});

const fileWith = (run) => parseChecksFile(`checks:\n  - name: a\n    run: ${run}`, "a.yaml");

test("curly quotes in a command are refused, unless they are quoted", () => {
  expect(() => fileWith("grep -q “Port 22” sshd_config")).toThrow(/line 3: .*curly/);
  expect(fileWith("grep '“' notes").checks).toMatchObject([{ run: "grep '“' notes" }]);
});

test.each([
  [`test -d /home/\${student}`, ["check-student-in-run"]],
  ["id $ISARD_STUDENT", []],
  ["for student in a b; do id $student; done", []],
])("the command %s gives the warnings %j", (run, expected) => {
  const codes = [];
  warnOfEmptyVariable(fileWith(run), { prompter: { notify: ({ code }) => codes.push(code) } });
  expect(codes).toEqual(expected);
});

test("the placeholder of the user name may have any letter case", () => {
  expect(expectationsFor({ contains: `\${Student}` }, "aina")).toEqual([{ kind: "contains", value: "aina" }]);
});

test("a user name is text in every condition", () => {
  const pattern = ["^$", "{student}$"].join("");
  const [matches] = expectationsFor({ matches: pattern }, "a.b$&(");
  expect([isMet(matches, 0, "a.b$&(\n"), isMet(matches, 0, "axb$&(")]).toEqual([true, false]);
});

test("the published schema is current, and the example fits the example lab", async () => {
  expect(JSON.parse(readFileSync("schemas/checks.schema.json", "utf8"))).toEqual(checksJsonSchema());
  const example = await readChecksFile("examples/networks-checks.yaml");
  expect(() => requireMachines(example, ["router", "server", "client"])).not.toThrow();
});

test("the CSV has no guest output or formula, and a row without an address comes first", () => {
  const report = reportOf(
    { student: "anna", email: "a@x.example", name: "=1+1" },
    { student: "biel", mark: null, name: "B\\" },
  );
  expect(parse(gradesCsv(report), { bom: true })).toEqual([
    ["email", "username", "name", "grade", "feedback"],
    ["", "biel", "B\\ ", "", "✓ 0/1 | ✗ Web (Start nginx)"],
    ["a@x.example", "anna", "'=1+1", "0", "✓ 0/1 | ✗ Web (Start nginx)"],
  ]);
});

test("a guest's output stays text in the HTML report", () => {
  const report = reportOf({ student: "anna", name: MARKUP });
  const page = htmlReport(report);
  expect(page).not.toContain("<img");
  expect(page).toContain("<dd>&lt;/script&gt;&lt;img src=x&gt;</dd>");
  expect(readHtmlReport(page)).toEqual(report);
});

test("a retry erases no mark, keeps the report's language, and refuses marks of other checks", async () => {
  const [csv, html] = ["marks.csv", "marks.html"].map((name) => join(scratchFolder(), name));
  await saveReports(reportOf({ student: "anna", mark: 6.25 }), { csv, html, language: "ca" });
  const files = () => [csv, html].map((path) => readFileSync(path, "utf8").split("<script")[0]);
  const before = files();
  expect(before[1]).toMatch(/lang="ca".*6,25 \/ 10.*No superada/s);

  await saveReports(reportOf({ student: "anna", mark: null }), { csv, html, merge: true });
  const other = reportOf({ student: "anna", mark: 10 });
  other.checks.push(other.checks[0]);
  await expect(saveReports(other, { csv, merge: true })).rejects.toMatchObject({ code: "check-report-differs" });
  expect(files()).toEqual(before);
});

test("a retry joins a CSV that a spreadsheet saved again, and leaves any other file alone", async () => {
  const [csv, html] = ["marks.csv", "other.html"].map((name) => join(scratchFolder(), name));
  writeFileSync(csv, "email;username;name;grade;feedback\r\na@x.example;anna;A;;\r\nb@x.example;biel;B;7,5;\r\n");
  writeFileSync(html, "<p>Notes");
  const saving = saveReports(reportOf({ student: "anna", mark: 5 }), { csv, html, merge: true });
  await expect(saving).rejects.toMatchObject({ code: "check-report-differs" });
  expect(readFileSync(html, "utf8")).toBe("<p>Notes");
  expect(parse(readFileSync(csv), { bom: true, columns: true })).toMatchObject([
    { email: "a@x.example", grade: "5" },
    { email: "b@x.example", grade: "7,5" },
  ]);
});

test("a user name that looks like a formula keeps its one row when it is marked again", () => {
  const earlier = readGradesCsv(gradesCsv(reportOf({ student: "-pau" })).slice(1));
  const [, ...rows] = parse(gradesCsv(reportOf({ student: "-pau", mark: 5 }), earlier), { bom: true });
  expect(rows.map(([, username, , grade]) => [username, grade])).toEqual([["'-pau", "5"]]);
});
