import type { CheckReport } from "../../../common/checks";
import type { Language } from "../../../common/messages/languages";
import { userPath } from "../../system/environment";
import type { GuestsDeps } from "../guests/deps";
import type { Ref } from "../names/selector";
import type { OperationContext } from "../operations/operation-context";
import { loadEmails, withEmails } from "./emails";
import { gradesCsv } from "./grades-csv";
import { htmlReport } from "./html-report";
import { run, watch } from "./run-checks";
import { type ReportFiles, saveReports } from "./save-reports";

/** Saves a report in the files that the user named. */
function save({ environment }: GuestsDeps, { report, ...files }: ReportFiles & { report: CheckReport }): Promise<void> {
  const resolve = (path?: string): string | undefined => (path === undefined ? path : userPath(environment, path));
  return saveReports(report, { ...files, csv: resolve(files.csv), html: resolve(files.html) });
}

/** A report as the content of a file, for a browser to download. */
function render(
  _deps: GuestsDeps,
  { report, kind, language }: { report: CheckReport; kind: "csv" | "html"; language?: Language },
): string {
  return kind === "csv" ? gradesCsv(report) : htmlReport(report, language);
}

/** Adds the e-mail addresses to a class's report. On server 16 that makes a direct link to every desktop. */
async function addEmails(
  deps: GuestsDeps,
  { report, class: ref }: { report: CheckReport; class: Ref },
  ctx: OperationContext,
): Promise<CheckReport> {
  const schoolClass = await deps.classes.one(ref, { accept: "substring" }, ctx);
  const emails = await loadEmails(deps, schoolClass, { makeLinks: true }, ctx);
  return { ...report, students: withEmails(report.students, emails) };
}

/** The actions of checks files, as `guests.loadChecks()` offers them. */
export const checkActions = { run, watch, save, render, addEmails };
