import type { ReactNode } from "react";
import {
  type CheckReport,
  isMostlyFailed,
  markTitle,
  passCount,
  type StudentMark,
  studentsWithSameOutput,
} from "../../common/checks";
import { classNames, Muted } from "../components";
import { useFormats, useLabels, useLanguage } from "../i18n";
import styles from "./checks.module.css";
import { ResultIcon } from "./result-icon";

export interface GridCell {
  studentId: string;
  /** The check's place in the report. */
  index: number;
}

interface CheckGridProps {
  report: CheckReport;
  onOpen(cell: GridCell): void;
}

/** A row for each student and a column for each check, and then the checks' names with how many passed each. */
export function CheckGrid({ report, onOpen }: CheckGridProps): ReactNode {
  const t = useLabels("checks");
  const columns = report.checks.map(({ name }, index) => ({
    name,
    number: index + 1,
    ...passCount(report, index),
    className: classNames(isMostlyFailed(report, index) && styles.mostlyFailed),
  }));
  return (
    <div className={styles.results}>
      <table className={styles.grid} aria-label={report.title}>
        <thead>
          <tr>
            <th scope="col">{t("student")}</th>
            {columns.map(({ name, number, className }) => (
              <th key={number} scope="col" className={className} title={name}>
                {number}
              </th>
            ))}
            <th scope="col">{t("mark", { outOf: report.outOf })}</th>
          </tr>
        </thead>
        <tbody>
          {report.students.map((student) => (
            <StudentRow key={student.id} report={report} student={student} onOpen={onOpen} />
          ))}
        </tbody>
      </table>
      <ol className={styles.legend} aria-label={t("title")}>
        {columns.map(({ name, number, passed, total, className }) => (
          <li key={number} className={className}>
            <b>{number}</b>
            <span>{name}</span>
            <span>{`${passed}/${total}`}</span>
          </li>
        ))}
      </ol>
    </div>
  );
}

function StudentRow({ report, student, onOpen }: CheckGridProps & { student: StudentMark }): ReactNode {
  const t = useLabels("checks");
  const language = useLanguage();
  const { list } = useFormats();
  const cell = (index: number): ReactNode => {
    const outcome = student.checks[index];
    if (!outcome) return <span className={styles.tile} role="img" aria-label={t("pending")} />;
    const others = studentsWithSameOutput(report, student, index).map(markTitle);
    const flag = others.length > 0 ? `. ${t("sameOutput", { names: list(others) })}` : "";
    const label = `${markTitle(student)}, ${outcome.name}: ${t(outcome.result)}${flag}`;
    return (
      <button type="button" aria-label={label} title={label} onClick={() => onOpen({ studentId: student.id, index })}>
        <ResultIcon result={outcome.result} isShared={others.length > 0} />
      </button>
    );
  };
  return (
    <tr>
      <th scope="row">{markTitle(student)}</th>
      {[...report.checks.keys()].map((index) => (
        <td key={index}>{cell(index)}</td>
      ))}
      <td className={styles.mark}>
        {student.mark?.toLocaleString(language) ?? (student.checks.length > 0 && <Muted>{t("noMark")}</Muted>)}
      </td>
    </tr>
  );
}
