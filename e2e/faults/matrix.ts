// Every command against every fault. By default a fault begins at the command's first change (or its last read), and
// the generations take turns. ISARD_TEST_FAULTS=PATTERN takes the faults so named to every request, on both.
import { expect, test } from "vitest";
import { walk } from "../../cli/command-line";
import { commandsUnder } from "../../cli/command-tree";
import { GENERATIONS } from "../support/simulator";
import { exitCodeFor, FAULTS } from "./faults";
import { CALLS, isChange, runCase } from "./run-case";

const FULL = Boolean(process.env.ISARD_TEST_FAULTS);
const CHOSEN = Object.entries(FAULTS).filter(([name]) => new RegExp(process.env.ISARD_TEST_FAULTS ?? "").test(name));
/** How many cases run at once. A case spends most of its time waiting. */
const CONCURRENT_CASES = 4;
const LEAKED_INTERNALS = /^\s+at .*:\d+|no explanation|undefined|\[object | NaN\b|<html|<!doctype|\.eyJ[\w-]+\./m;

export function testMatrix(rows) {
  test.each(rows.map((row, index) => [row.line, row, index]))(
    "isard %s",
    async (_line, row, rowIndex) => {
      const cases = [];
      const cleanRuns = {};
      for (const api of row.only ? [row.only] : GENERATIONS) {
        const clean = await runCase(api, row);
        expect(succeeded(row, clean), `with no fault, on ${api}: ${clean.stderr}`).toBe(true);
        cleanRuns[api] = clean;
      }
      for (const [index, [name, fault]] of CHOSEN.entries()) {
        for (const api of generationsFor(row, fault, rowIndex + index)) {
          const clean = cleanRuns[fault.upgrades ? "v4" : api];
          for (const after of firstRequests(fault, clean.calls)) cases.push({ api, name, fault, after, clean });
        }
      }
      const work = async () => {
        for (let next = cases.shift(); next; next = cases.shift()) await checkCase(row, next);
      };
      await Promise.all(Array.from({ length: CONCURRENT_CASES }, work));
    },
    FULL ? 3_600_000 : 300_000,
  );
}

function generationsFor({ only }, { upgrades }, turn) {
  if (upgrades) return only ? [] : ["v3"];
  if (only) return [only];
  return FULL ? GENERATIONS : [GENERATIONS[turn % GENERATIONS.length]];
}

/** Adds a short `--timeout`, since a command waits that long for a state that never comes. */
function withShortTimeout(row) {
  const { path } = walk(row.line.split(" "), commandsUnder([]));
  const waits = path.at(-1).options?.some(({ flags }) => flags.startsWith("--timeout"));
  return waits ? { ...row, line: row.line.replace(/ -- |$/, " --timeout 3$&") } : row;
}

function firstRequests({ fromStart }, calls) {
  if (fromStart) return [0];
  if (FULL) return [...calls.keys()];
  const change = calls.findIndex(isChange);
  return [change < 0 ? calls.length - 1 : change];
}

function succeeded({ until }, { code }) {
  return code === 0 || (until !== undefined && code === 130);
}

async function checkCase(row, { api, name, fault, after, clean }) {
  const disturb = (faults) => fault.strike(faults, { path: CALLS, after });
  const result = await runCase(api, fault.altersData ? withShortTimeout(row) : row, { disturb, env: fault.env });
  const { code, stdout, stderr, calls, outcome } = result;
  const { method, path } = calls[after] ?? {};
  const label = `${name}, on ${api}, from ${method} ${path}: exit ${code}\n${stderr}\n`;
  const check = (value) => expect.soft(value, label);

  // A command that polls may make fewer requests than it did before.
  if (calls.length > after || after === 0) check(result.struck).toBe(true);
  check(row.line.startsWith("api ") ? stderr : stdout + stderr).not.toMatch(LEAKED_INTERNALS);
  check(repeatedChanges(calls, clean.calls)).toEqual([]);
  if (fault.harmless && !row.mayFailOn?.test(name)) check(succeeded(row, result)).toBe(true);
  if (succeeded(row, result)) {
    if (!fault.altersData) check(outcome).toEqual(clean.outcome);
  } else if (fault.error) {
    // A batch, and `doctor`, print each cause on stdout.
    check(stdout + stderr).toMatch(fault.error);
    check(code).toBe(exitCodeFor(stderr));
  }
}

/** Changes that reached the server more often than with no fault. The server does no work for a 401, 428 or 429. */
function repeatedChanges(calls, cleanCalls) {
  const keys = (list) =>
    list
      .filter((call) => isChange(call) && ![401, 428, 429].includes(call.status))
      .map(({ method, path }) => `${method} ${path}`);
  const mostOften = (list, key) => {
    const alike = list.filter((other) => withoutIds(other) === withoutIds(key));
    return Math.max(1, ...alike.map((one) => list.filter((other) => other === one).length));
  };
  const [sent, usual] = [keys(calls), keys(cleanCalls)];
  return sent.filter((key) => sent.filter((other) => other === key).length > mostOften(usual, key));
}

function withoutIds(key) {
  return key.replace(/[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g, "ID");
}
