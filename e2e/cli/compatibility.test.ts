// Checks that the CLI still has all that the last release had: commands, flags, defaults and --json fields.
// To record a release: ISARD_TEST_RECORD=PATH/TO/ITS/isard.js npx vitest run e2e/cli/compatibility.test.ts
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { COMMANDS } from "../faults/commands";
import { runCase } from "../faults/run-case";
import { newComputer } from "../support/cli";
import { ROOT } from "../support/environment";
import { serveSeeds } from "../support/seeds";

const IS_RECORDING = Boolean(process.env.ISARD_TEST_RECORD);

/** A fixture maps a command line to a list of facts. Later releases may add facts, and may drop none. */
function fixture(name, holds = (facts, fact) => facts.includes(fact)) {
  const path = join(ROOT, "e2e/fixtures/released", name);
  const recorded = IS_RECORDING ? {} : JSON.parse(readFileSync(path, "utf8"));
  if (IS_RECORDING) afterAll(() => writeFileSync(path, `${JSON.stringify(recorded, null, 2)}\n`));
  return {
    lines: Object.keys(recorded),
    check(line, facts) {
      if (IS_RECORDING) recorded[line] = facts;
      const missing = recorded[line].filter((fact) => !holds(facts, fact));
      expect.soft(missing, `missing from isard ${line}`).toEqual([]);
    },
  };
}

/** The names that a help page lists, with each one's default and choices. The descriptions are free to change. */
function helpFacts(page) {
  return page.split("\n\n").flatMap((paragraph) => {
    const [title, ...lines] = paragraph.replace(/\n {9,}/g, " ").split("\n");
    if (!/^[A-Z ]+$/.test(title) || /USAGE|EXAMPLES/.test(title)) return [];
    const kind = { ALIASES: "alias", "HELP TOPICS": "topic", ENVIRONMENT: "variable" }[title] ?? "command";
    return lines.filter(Boolean).flatMap((line, index) => {
      const [term, description = ""] = line.trim().split(/ {2,}/);
      if (title === "ARGUMENTS") return [`argument ${index + 1}`, ...argumentFacts(term, index + 1)];
      if (term.startsWith("-")) return flagFacts(term, description);
      return [`${kind} ${term}`, ...(description.endsWith("(the default)") ? [`default command ${term}`] : [])];
    });
  });
}

function argumentFacts(term, position) {
  return [
    ...(term.startsWith("[") ? [`argument ${position} is optional`] : []),
    ...(term.includes("...") ? [`argument ${position} repeats`] : []),
  ];
}

function flagFacts(term, description) {
  const [, short, long, value] = /^(?:(-\w), )?(--[\w-]+)( .+)?$/.exec(term);
  const fallback = /default: ([^;)]+)/.exec(description)?.[1];
  const choices = /\(([\w-]+(?:, [\w-]+)* or [\w-]+)[;)]/.exec(description)?.[1].split(/, | or /) ?? [];
  return [
    value ? `${long} takes a value` : long,
    ...(short ? [`${long} is ${short}`] : []),
    ...(fallback ? [`${long} defaults to ${fallback}`] : []),
    ...choices.map((choice) => `${long} takes ${choice}`),
  ];
}

const help = fixture("help.json");

test("--help lists every released command, alias, flag and default", async () => {
  const computer = newComputer();
  const pending = IS_RECORDING ? ["--help", "help environment", "self-update --help"] : help.lines;
  for (const line of pending) {
    const facts = helpFacts((await computer.ok(line.split(" "))).stdout);
    help.check(line, facts);
    const commands = IS_RECORDING ? facts.flatMap((fact) => /^command (.+)/.exec(fact)?.[1] ?? []) : [];
    pending.push(...commands.map((name) => line.replace("--help", `${name} --help`)));
  }
});

/** Each field's path and type. */
function jsonFacts(value, path = "$") {
  if (value === null) return [`${path}: `];
  if (Array.isArray(value)) return [`${path}: array`, ...value.flatMap((item) => jsonFacts(item, `${path}[]`))];
  const fields = typeof value === "object" ? Object.entries(value) : [];
  return [`${path}: ${typeof value}`, ...fields.flatMap(([name, field]) => jsonFacts(field, `${path}.${name}`))];
}

/** The facts of one JSON document, or of one document a line. */
function outputFacts(stdout) {
  const documents = stdout.split(/\n(?=[[{])/).map((text) => JSON.parse(text));
  return [...new Set(documents.flatMap((document) => jsonFacts(document)))];
}

const WITHOUT_JSON = /^(api|ssh|ssh-key (un)?publish)( |$)/;
const withJson = (line) => (line.includes("--json") ? line : line.replace(/ -- |$/, " --json$&"));

/** Commands that the fault matrix leaves out, and failures. release/update.suite.ts checks `update`. */
const OTHER_CASES = [
  { line: "version" },
  { line: "profile list" },
  { line: "profile add other 127.0.0.1:1" },
  { line: "profile use other", first: "profile add other 127.0.0.1:1" },
  { line: "profile remove other --yes", first: "profile add other 127.0.0.1:1" },
  { line: "seed cidata --user-data user-data -o seed.iso", arrange: withAnswers },
  { line: "seed oemdrv --kickstart ks.cfg -o seed.iso", arrange: withAnswers },
  {
    line: "seed publish --kind cidata --hostname aula --username alumne --password-stdin",
    input: "a long password",
    arrange: withSeedServer,
  },
  { line: "serve --port 0", until: /\n/ },
  { line: "ui --no-open", until: /\n/ },
  { line: "demo", until: /\n/ },
  { line: "show nothing", fails: true },
  { line: "start --nothing", fails: true },
];

function withAnswers({ computer }) {
  writeFileSync(join(computer.home, "user-data"), "#cloud-config\n");
  writeFileSync(join(computer.home, "ks.cfg"), "text\npoweroff\n");
}

async function withSeedServer({ computer }) {
  Object.assign(computer.env, (await serveSeeds()).env);
}

describe("--json keeps every released field and type", () => {
  // A null is recorded without a type, and any type may take its place.
  const json = fixture("json.json", (facts, fact) => facts.some((found) => found.startsWith(fact)));
  const cases = [...Object.values(COMMANDS).flat(), ...OTHER_CASES].filter(({ line }) => !WITHOUT_JSON.test(line));
  const byLine = new Map(cases.map((row) => [withJson(row.line), row]));

  test.each(IS_RECORDING ? [...byLine.keys()] : json.lines)("isard %s", async (line) => {
    const row = byLine.get(line);
    const { code, stdout, stderr } = await runCase(row.only ?? "v4", { ...row, line, until: row.until && /[}\]]\n/ });
    expect(row.fails ? [1, 2] : [0, 130], stderr).toContain(code);
    json.check(line, outputFacts(row.fails ? stderr : stdout));
  });
});
