import { type CheckReport, hasSameChecks, mergeReports } from "../../../common/checks";
import { IsardError } from "../../../common/errors";
import type { Language } from "../../../common/messages/languages";
import { fileError, pathExists, readUserFile, writeAtomically } from "../../system/files";
import { decodeText } from "../../system/text";
import { gradesCsv, hasCheckCount, readGradesCsv } from "./grades-csv";
import { htmlReport, htmlReportLanguage, readHtmlReport } from "./html-report";

const MAX_EARLIER_BYTES = 200_000_000;

export interface ReportFiles {
  csv?: string;
  html?: string;
  /** The language of the HTML report. By default it is that of the report that is added to, or else English. */
  language?: Language;
  /** Keeps the other students of a file that exists, for when only some were checked again. */
  merge?: boolean;
}

/** Writes the CSV and the HTML report. If one cannot be written, the other still is. */
export async function saveReports(report: CheckReport, { csv, html, language, merge }: ReportFiles): Promise<void> {
  const save = async (path: string | undefined, content: (earlier: string) => string | undefined): Promise<void> => {
    if (path === undefined) return;
    const earlier = merge && (await pathExists(path)) ? decodeText(await readUserFile(path, MAX_EARLIER_BYTES)) : "";
    const text = content(earlier);
    if (text === undefined) throw new IsardError("check-report-differs", { path });
    await writeAtomically(path, text).catch((error: unknown) => Promise.reject(fileError(error, path)));
  };
  const results = await Promise.allSettled([
    save(csv, (text) => {
      const earlier = text ? readGradesCsv(text) : [];
      return earlier?.every((row) => hasCheckCount(row, report)) ? gradesCsv(report, earlier) : undefined;
    }),
    save(html, (text) => {
      const earlier = text ? readHtmlReport(text) : report;
      if (!earlier || !hasSameChecks(earlier, report)) return undefined;
      const marked = new Set(earlier.students.flatMap(({ id, mark }) => (mark === null ? [] : id)));
      // A student who is not reached this time keeps their earlier mark, as in the CSV.
      const students = report.students.filter(({ id, mark }) => mark !== null || !marked.has(id));
      return htmlReport(mergeReports(earlier, { ...report, students }), language ?? htmlReportLanguage(text));
    }),
  ]);
  for (const result of results) if (result.status === "rejected") throw result.reason;
}
