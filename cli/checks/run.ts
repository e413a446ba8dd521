import { type CheckReport, withoutNames } from "../../src/common/checks";
import type { ReportFiles, RunChecksInput } from "../../src/main/services";
import type { CommandContext } from "../context";
import { CLEAR_SCREEN } from "../io/colors";
import type { Io } from "../io/io";
import { marksJson } from "../json/checks";
import { classGrid, ownResults, tabSeparatedMarks, unreachableLines } from "./views";

interface CheckOptions {
  input: RunChecksInput;
  files: ReportFiles;
  hideNames: boolean;
}

/** Runs the checks once, and returns the exit code. The marks are printed first, so a failed save loses none. */
export async function runOnce({ account, io }: CommandContext, options: CheckOptions): Promise<number> {
  const { input, files, hideNames } = options;
  const checks = await (await account.loadGuests()).loadChecks();
  const report = await io.withProgress((ctx) => checks.run(input, ctx));
  const unmarked = report.students.filter(({ mark }) => mark === null);
  if (io.json) io.print(marksJson(report));
  else {
    io.write(textOf(io, report, options));
    if ("class" in input.guests && unmarked.length > 0) {
      const retry = `Try again with ${unmarked.map(({ student }) => `--student ${student}`).join(" ")}`;
      const lines = [...unreachableLines(report), `${retry}, and with --start for a stopped desktop.`];
      io.error(`${unmarked.length} of ${report.students.length} got no mark.`, hideNames ? "" : lines.join("\n"));
    }
  }
  await checks.save({ report, ...files });
  if (!io.json) noteSavedFiles(io, report, options);
  return unmarked.length > 0 ? 1 : 0;
}

/** `check --watch`: runs until it is interrupted, or the session ends. It prints a round only if it differs. */
export async function watch(
  { account, io, signal }: CommandContext,
  options: CheckOptions,
  intervalSeconds: number,
): Promise<void> {
  const checks = await (await account.loadGuests()).loadChecks();
  const isScreen = io.stdout.isTTY && !io.json;
  let last = "";
  const onReport = async (report: CheckReport): Promise<void> => {
    io.endProgress();
    account.session.neverSignIn();
    const text = io.json ? `${io.toJson(marksJson(report))}\n` : textOf(io, report, options);
    const footer = io.outColors.dim(`Checked at ${new Date().toTimeString().slice(0, 8)}. Watching; Ctrl-C ends it.`);
    if (isScreen) io.write(`${CLEAR_SCREEN}${text}${footer}\n`);
    else if (text !== last) io.write(text);
    last = text;
    await checks.save({ report, ...options.files });
  };
  const onError = ({ message }: Error): void => io.warn(`${message} Trying again.`);
  try {
    await io.withProgress((ctx) => checks.watch({ ...options.input, intervalSeconds, onReport, onError }, ctx));
  } catch (error) {
    if (!signal.aborted) throw error;
  }
}

function textOf(io: Io, report: CheckReport, { input, hideNames }: CheckOptions): string {
  if (!("class" in input.guests)) return ownResults(report, io.outColors);
  const shown = hideNames ? withoutNames(report) : report;
  return io.stdout.isTTY ? classGrid(shown, io.stdout.columns || 80, io.outColors) : tabSeparatedMarks(shown);
}

function noteSavedFiles(io: Io, { students }: CheckReport, { input, files }: CheckOptions): void {
  for (const path of [files.csv, files.html]) if (path !== undefined) io.success(`Saved ${path}`);
  const count = students.filter(({ email }) => !email).length;
  if (files.csv === undefined || count === 0) return;
  const advice = count === students.length && !input.makeLinks ? " On server 16, --make-links gets the addresses." : "";
  io.warn(`${count} of ${students.length} have no e-mail address, so match by user name in Moodle.${advice}`);
}
