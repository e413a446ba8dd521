import type { ReactNode } from "react";
import type { CheckOutcome, CheckSummary } from "../../common/checks";
import { DescriptionList, ErrorBanner, Stack } from "../components";
import { useLabels } from "../i18n";
import styles from "./checks.module.css";

/** What a check ran, what it expected and what it got. */
export function OutcomeDetails({ check, outcome }: { check: CheckSummary; outcome: CheckOutcome }): ReactNode {
  const t = useLabels("checks");
  const { result, expected, exitCode, stdout, stderr, error } = outcome;
  const code = (text: string): ReactNode => <pre className={styles.code}>{text.trimEnd() || t("nothing")}</pre>;
  const kinds = [...new Set(expected.map(({ kind }) => kind))];
  const conditions = kinds.map((kind): [string, ReactNode] => {
    const values = expected.flatMap((each) => (each.kind === kind ? each.value : []));
    return [t(kind), code(values.join("\n"))];
  });
  return (
    <Stack>
      <ErrorBanner error={error} />
      <DescriptionList
        items={[
          [t("hint"), result !== "passed" && check.hint],
          [t("machine"), check.machine],
          [t("weight"), check.weight],
          [t("command"), code(check.run)],
          ...conditions,
          [t("exitCode"), exitCode],
          [t("stdout"), result !== "unreachable" && code(stdout)],
          [t("stderr"), stderr && code(stderr)],
        ]}
      />
    </Stack>
  );
}
