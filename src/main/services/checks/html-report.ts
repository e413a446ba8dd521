import { escapeUTF8 } from "entities/escape";
import * as z from "zod/mini";
import {
  type CheckOutcome,
  type CheckReport,
  type CheckStatus,
  type Expectation,
  isMostlyFailed,
  markTitle,
  passCount,
  STATUS_SYMBOLS,
  type StudentMark,
  sameOutputGroups,
  studentsWithSameOutput,
} from "../../../common/checks";
import { parseJson } from "../../isardvdi/json";

const DATA_START = '<script type="application/json" id="results">';
const FORMAT = 1;

const STATUS_NAMES: Record<CheckStatus, string> = {
  passed: "Passed",
  failed: "Failed",
  "timed-out": "Timed out",
  unreachable: "Not reached",
};

const EXPECTATION_NAMES: Record<Expectation["kind"], string> = {
  exit: "Expected exit code",
  output: "Expected output",
  contains: "Must contain",
  notContains: "Must not contain",
  matches: "Must match",
};

const STYLE = `
body { max-width: 60rem; margin: 2rem auto; padding: 0 1rem; font: 14px/1.4 system-ui, sans-serif; color: #181d28; }
table { border-collapse: collapse; }
th, td { padding: 4px 8px; border: 1px solid #c3c9d4; text-align: start; vertical-align: top; }
section { margin-top: 3rem; break-before: page; }
section table { width: 100%; table-layout: fixed; }
section th { width: 30%; font-weight: 400; overflow-wrap: anywhere; }
tr { break-inside: avoid; }
h2 { display: flex; gap: 1rem; justify-content: space-between; }
dl { display: grid; grid-template-columns: 9rem minmax(0, 1fr); gap: 2px 8px; margin: 0; }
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
export function htmlReport(report: CheckReport): string {
  const data = JSON.stringify({ format: FORMAT, report }).replaceAll("<", "\\u003c");
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width">
<title>${report.title}</title>
<style>${new Html(STYLE)}</style>
<h1>${report.title}</h1>
${grid(report)}
${report.students.map((student) => studentPage(report, student))}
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

function grid(report: CheckReport): Html {
  const rows = report.students.map((student) => {
    const cells = student.checks.map(({ result }, index) => {
      const flag = studentsWithSameOutput(report, student, index).length > 0 ? " =" : "";
      return html`<td class="${result}" title="${STATUS_NAMES[result]}">${STATUS_SYMBOLS[result]}${flag}</td>`;
    });
    return html`<tr><th>${markTitle(student)}</th>${cells}<td>${student.mark ?? "No mark"}</td></tr>\n`;
  });
  const legend = report.checks.map(({ name }, index) => {
    const { passed, total } = passCount(report, index);
    return html`<li class="${isMostlyFailed(report, index) ? "failed" : ""}">${name}: ${passed} of ${total} passed</li>`;
  });
  const same = report.checks.flatMap(({ name }, index) =>
    sameOutputGroups(report, index).map(
      (group) => html`<p>= Same output in “${name}”: ${group.map(markTitle).join(", ")}</p>`,
    ),
  );
  const numbers = report.checks.map((_, index) => html`<th>${index + 1}</th>`);
  return html`<table><tr><th>Student</th>${numbers}<th>Out of ${report.outOf}</th></tr>\n${rows}</table>
<ol>${legend}</ol>${same}`;
}

/** A student's page. It names no other student, since it is printed for them. */
function studentPage(report: CheckReport, student: StudentMark): Html {
  const rows = student.checks.map((outcome, index) => {
    const { machine, run = "", weight = 0, hint } = report.checks[index] ?? {};
    const { name, result } = outcome;
    const details = [["Command", run], ...(result === "passed" ? [] : [...detailsOf(outcome), ["Hint", hint]])];
    const list = details.flatMap(([label, value]) => (label && value ? html`<dt>${label}</dt><dd>${value}</dd>` : []));
    const status = `${STATUS_SYMBOLS[result]} ${STATUS_NAMES[result]}, weight ${weight}${machine ? `, on ${machine}` : ""}`;
    return html`<tr><th class="${result}"><b>${index + 1}. ${name}</b><br>${status}</th><td><dl>${list}</dl></td></tr>\n`;
  });
  const mark = student.mark === null ? "No mark" : `${student.mark} / ${report.outOf}`;
  return html`<section><h2><span>${markTitle(student)}</span><span>${mark}</span></h2><p>${report.title}</p>
<table>${rows}</table></section>\n`;
}

function detailsOf({ expected, exitCode, stdout, stderr, error }: CheckOutcome): [string, string | undefined][] {
  return [
    ...expected.map(({ kind, value }): [string, string] => [EXPECTATION_NAMES[kind], value || "(nothing)"]),
    ["Problem", error?.message],
    ["Exit code", exitCode?.toString()],
    ["Output", stdout.trimEnd() || (error ? "" : "(nothing)")],
    ["Error output", stderr.trimEnd()],
  ];
}
