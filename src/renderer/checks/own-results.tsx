import type { ReactNode } from "react";
import type { CheckReport } from "../../common/checks";
import { LoadingState, Stack } from "../components";
import { useLabels, useLanguage } from "../i18n";
import styles from "./checks.module.css";
import { OutcomeDetails } from "./outcome-details";
import { ResultIcon } from "./result-icon";

/** A student's own results. A check that did not pass is open, so that its hint shows. */
export function OwnResults({ report }: { report: CheckReport }): ReactNode {
  const t = useLabels("checks");
  const language = useLanguage();
  const [student] = report.students;
  if (!student?.checks.length) return <LoadingState />;
  const rows = report.checks.flatMap((check, index) => {
    const outcome = student.checks[index];
    return outcome ? { check, outcome, index } : [];
  });
  return (
    <Stack gap={8}>
      <h2>{student.mark === null ? t("noMark") : `${student.mark.toLocaleString(language)} / ${report.outOf}`}</h2>
      {rows.map(({ check, outcome, index }) => (
        <details key={index} className={styles.own} open={outcome.result !== "passed"}>
          <summary>
            <ResultIcon result={outcome.result} />
            {`${check.name}: ${t(outcome.result)}`}
          </summary>
          <OutcomeDetails check={check} outcome={outcome} />
        </details>
      ))}
    </Stack>
  );
}
