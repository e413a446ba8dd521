import { basename } from "node:path";
import * as z from "zod/mini";
import type { CheckSummary } from "../../../common/checks";
import { IsardError, reasonOf } from "../../../common/errors";
import { MAX_CHECK_SECONDS, MAX_CHECKS } from "../../../common/limits";
import { msg } from "../../../common/messages/message";
import { foldName } from "../../../common/names/normalize";
import type { OperationContext } from "../operations/operation-context";
import { invalidFile } from "../yaml/problems";
import { formatKey, parseYamlFile, readYamlFile, type YamlFile } from "../yaml/yaml-file";
import { compilePattern, type Expect, expectationsFor } from "./expectations";

/** The longest `run`. It reaches the guest in an environment variable, which Linux limits to 128 kB. */
const MAX_RUN_LENGTH = 30_000;

const text = z.string().check(z.minLength(1));
const texts = z.union([text, z.array(text).check(z.minLength(1))]);
const pattern = text.check(
  z.superRefine((value, context) => {
    try {
      for (const expectation of expectationsFor({ matches: value }, "student")) compilePattern(expectation.value);
    } catch (cause) {
      const error = new IsardError("check-pattern-invalid", { reason: reasonOf(cause) });
      context.addIssue({ code: "custom", params: { error } });
    }
  }),
);

/** The schema of `run`. It refuses curly quotes, which the shell takes as letters, giving wrong marks. */
const command = text.check(
  z.maxLength(MAX_RUN_LENGTH),
  z.superRefine((value, context) => {
    if (/[“”‘]/.test(value.replace(/"[^"]*"|'[^']*'|#.*/g, "")))
      context.addIssue({ code: "custom", params: { error: new IsardError("yaml-curly-quotes") } });
  }),
);

function optional<Schema extends z.ZodMiniType>(schema: Schema, description: string): z.ZodMiniOptional<Schema> {
  return z.optional(schema).check(z.describe(description));
}

const expectSchema = z.strictObject({
  exit: optional(z.int().check(z.minimum(0), z.maximum(255)), "The exit code."),
  output: optional(z.string(), "The whole standard output, compared after trimming."),
  contains: optional(texts, "Text that the standard output must have."),
  notContains: optional(texts, "Text that the standard output must not have."),
  matches: optional(pattern, "An RE2 regular expression. ^ and $ match at each line."),
});

const checkSchema = z.strictObject({
  name: text,
  machine: optional(text, "The machine to run it on. It may be left out where there is one."),
  run: command.check(z.describe("A line for sh, with ISARD_STUDENT and ISARD_MACHINE set.")),
  expect: optional(expectSchema, "Conditions that must all hold. The default is exit code 0."),
  weight: optional(z.number().check(z.minimum(0), z.maximum(1_000_000)), "Its share of the mark. The default is 1."),
  hint: optional(z.string(), "Advice for a student who does not pass it."),
  unique: optional(z.boolean(), "Flags students with the same output. They lose no marks."),
  timeout: optional(z.number().check(z.minimum(1), z.maximum(MAX_CHECK_SECONDS)), "Its time limit, in seconds."),
});

const checksSchema = z.strictObject({
  format: formatKey,
  title: z.optional(text),
  outOf: optional(z.number().check(z.positive(), z.maximum(1_000_000)), "The highest mark. The default is 10."),
  checks: z.array(checkSchema).check(z.minLength(1), z.maxLength(MAX_CHECKS)),
});

/** The JSON Schema of a checks file, for editors. */
export function checksJsonSchema(): object {
  return { ...z.toJSONSchema(checksSchema, { target: "draft-7", io: "input" }), title: "Isard checks file" };
}

export interface Check extends CheckSummary {
  expect: Expect;
  unique: boolean;
  timeoutSeconds: number | undefined;
  /** The line of its `machine`, or else its first line. */
  machineLine: number;
}

export interface ChecksFile {
  path: string;
  title: string;
  outOf: number;
  checks: Check[];
}

/** Reads a checks file. Throws `file-invalid`, which lists every problem with its line. */
export async function readChecksFile(path: string): Promise<ChecksFile> {
  return toChecksFile(await readYamlFile(path, checksSchema));
}

export function parseChecksFile(content: string, path: string): ChecksFile {
  return toChecksFile(parseYamlFile(content, path, checksSchema));
}

function toChecksFile({ path, value, lineOf }: YamlFile<z.infer<typeof checksSchema>>): ChecksFile {
  const checks = value.checks.map((check, index) => ({
    name: check.name,
    machine: check.machine ?? null,
    run: check.run,
    weight: check.weight ?? 1,
    hint: check.hint ?? null,
    expect: check.expect ?? {},
    unique: check.unique ?? false,
    timeoutSeconds: check.timeout,
    machineLine: lineOf(["checks", index, "machine"]),
  }));
  if (checks.every(({ weight }) => weight === 0)) {
    throw invalidFile(path, [{ line: lineOf(["checks"]), error: new IsardError("check-no-weight") }]);
  }
  return { path, title: value.title ?? basename(path), outOf: value.outOf ?? 10, checks };
}

/** Whether a check runs on this machine. One that names no machine runs on the only one. */
export function runsOn({ machine }: Check, machineName: string): boolean {
  return machine === null || foldName(machine) === foldName(machineName);
}

/** Throws `file-invalid` unless each check runs on exactly one of these machines. */
export function requireMachines({ path, checks }: ChecksFile, machineNames: readonly string[]): void {
  const machines = machineNames.join(", ");
  const problems = checks
    .filter((check) => machineNames.filter((name) => runsOn(check, name)).length !== 1)
    .map(({ machine, machineLine }) => ({
      line: machineLine,
      error:
        machine === null
          ? new IsardError("check-machine-needed", { machines })
          : new IsardError("check-machine-unknown", { machine, machines }),
    }));
  if (problems.length > 0) throw invalidFile(path, problems);
}

/** Warns of each command that reads `$student` without setting it. That placeholder works only in `expect`. */
export function warnOfEmptyVariable({ checks }: ChecksFile, { prompter }: OperationContext): void {
  for (const { name, run } of checks) {
    const setsStudent = /\bstudent=|\b(for|read)\s[^;\n$]*\bstudent\b/i.test(run);
    if (/\$\{?student\b/i.test(run) && !setsStudent) prompter?.notify(msg("check-student-in-run", { name }));
  }
}
