import { escapeUTF8 } from "entities/escape";
import * as z from "zod/mini";
import {
  type CheckOutcome,
  type CheckReport,
  isMostlyFailed,
  markTitle,
  passCount,
  STATUS_SYMBOLS,
  type StudentMark,
  sameOutputGroups,
  studentsWithSameOutput,
} from "../../../common/checks";
import { LANGUAGES, type Language } from "../../../common/messages/languages";
import { parseJson } from "../../isardvdi/json";
import { type ReportTexts, reportTexts } from "./report-texts";

const DATA_START = '<script type="application/json" id="results">';
const FORMAT = 1;

const STYLE = `
body { max-width: 60rem; margin: 2rem auto; padding: 0 1rem; font: 14px/1.4 system-ui, sans-serif; color: #181d28; }
table { border-collapse: collapse; }
th, td { padding: 4px 8px; border: 1px solid #c3c9d4; text-align: start; vertical-align: top; }
section { margin-top: 3rem; break-before: page; }
section table { width: 100%; table-layout: fixed; }
section th { width: 30%; font-weight: 400; overflow-wrap: anywhere; }
tr { break-inside: avoid; }
h2 { display: flex; gap: 1rem; justify-content: space-between; }
dl { display: grid; grid-template-columns: 11rem minmax(0, 1fr); gap: 2px 8px; margin: 0; }
dt { color: #565f72; }
dd { margin: 0; font-family: ui-monospace, monospace; white-space: pre-wrap; overflow-wrap: anywhere; }
.passed { color: #12703c; background: #e2f5e9; }
.failed { color: #b9251f; background: #fdeae8; }
.timed-out { color: #855400; background: #fdf2d8; }
.unreachable { color: #565f72; background: #f1f3f6; }
@media print { body { margin: 0; font-size: 11px; print-color-adjust: exact; } section { margin: 0; } }
`;

/** Text that is already HTML. */
class Html {
  constructor(readonly text: string) {}
}

/** A template whose values are escaped, unless they are `Html`. A guest's output therefore stays text. */
function html(parts: TemplateStringsArray, ...values: (string | number | Html | Html[])[]): Html {
  const escaped = values.map((value) =>
    [value]
      .flat()
      .map((each) => (each instanceof Html ? each.text : escapeUTF8(String(each))))
      .join(""),
  );
  return new Html(String.raw({ raw: parts }, ...escaped));
}

/** One file with the class's grid, and then a page for each student. It holds its data too, for `readHtmlReport`. */
export function htmlReport(report: CheckReport, language: Language = "en"): string {
  const texts = reportTexts(language);
  const data = JSON.stringify({ format: FORMAT, report }).replaceAll("<", "\\u003c");
  return html`<!doctype html>
<html lang="${language}">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width">
<title>${report.title}</title>
<style>${new Html(STYLE)}</style>
<h1>${report.title}</h1>
${grid(report, texts)}
${report.students.map((student) => studentPage(report, student, texts))}
${new Html(DATA_START + data)}</script>
</html>
`.text;
}

const storedReport = z.object({
  format: z.literal(FORMAT),
  report: z.looseObject({ students: z.array(z.looseObject({ id: z.string(), checks: z.array(z.looseObject({})) })) }),
});

/** The data of a file that `htmlReport` wrote. Undefined for any other file. */
export function readHtmlReport(text: string): CheckReport | undefined {
  const data = text.split(DATA_START)[1]?.split("</script>")[0];
  // The other fields are only shown, and `html` escapes whatever they hold.
  return storedReport.safeParse(parseJson(data ?? "")).data?.report as CheckReport | undefined;
}

/** The language of a file that `htmlReport` wrote. */
export function htmlReportLanguage(text: string): Language | undefined {
  return LANGUAGES.find((language) => text.includes(`<html lang="${language}">`));
}

function grid(report: CheckReport, { label, number }: ReportTexts): Html {
  const rows = report.students.map((student) => {
    const cells = student.checks.map(({ result }, index) => {
      const flag = studentsWithSameOutput(report, student, index).length > 0 ? " =" : "";
      return html`<td class="${result}" title="${label(result)}">${STATUS_SYMBOLS[result]}${flag}</td>`;
    });
    const mark = student.mark === null ? label("noMark") : number(student.mark);
    return html`<tr><th>${markTitle(student)}</th>${cells}<td>${mark}</td></tr>\n`;
  });
  const legend = report.checks.map(({ name }, index) => {
    const count = label("passCount", passCount(report, index));
    return html`<li class="${isMostlyFailed(report, index) ? "failed" : ""}">${name}: ${count}</li>`;
  });
  const same = report.checks.flatMap(({ name }, index) =>
    sameOutputGroups(report, index).map(
      (group) => html`<p>= ${label("sameOutputIn", { name, names: group.map(markTitle).join(", ") })}</p>`,
    ),
  );
  const numbers = report.checks.map((_, index) => html`<th>${index + 1}</th>`);
  const markHeader = label("mark", { outOf: report.outOf });
  return html`<table><tr><th>${label("student")}</th>${numbers}<th>${markHeader}</th></tr>\n${rows}</table>
<ol>${legend}</ol>${same}`;
}

/** A student's page. It names no other student, since it is printed for them. */
function studentPage(report: CheckReport, student: StudentMark, texts: ReportTexts): Html {
  const { label, number } = texts;
  const rows = student.checks.map((outcome, index) => {
    const { machine, run = "", weight = 0, hint } = report.checks[index] ?? {};
    const { name, result } = outcome;
    const whyNot = result === "passed" ? [] : [...detailsOf(outcome, texts), [label("hint"), hint]];
    const details = [[label("machine"), machine], [label("command"), run], ...whyNot];
    const list = details.flatMap(([term, value]) => (term && value ? html`<dt>${term}</dt><dd>${value}</dd>` : []));
    const status = `${STATUS_SYMBOLS[result]} ${label(result)} · ${label("weight")} ${number(weight)}`;
    return html`<tr><th class="${result}"><b>${index + 1}. ${name}</b><br>${status}</th><td><dl>${list}</dl></td></tr>\n`;
  });
  const mark = student.mark === null ? label("noMark") : `${number(student.mark)} / ${number(report.outOf)}`;
  return html`<section><h2><span>${markTitle(student)}</span><span>${mark}</span></h2><p>${report.title}</p>
<table>${rows}</table></section>\n`;
}

function detailsOf(
  { expected, exitCode, stdout, stderr, error }: CheckOutcome,
  { label, cause }: ReportTexts,
): [string, string | undefined][] {
  return [
    ...expected.map(({ kind, value }): [string, string] => [label(kind), value || label("nothing")]),
    [label("problem"), error ? cause(error) : undefined],
    [label("exitCode"), exitCode?.toString()],
    [label("stdout"), stdout.trimEnd() || (error ? "" : label("nothing"))],
    [label("stderr"), stderr.trimEnd()],
  ];
}
