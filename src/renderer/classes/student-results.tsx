import type { ReactNode } from "react";
import type { StudentResult } from "../../main/backend/contract";
import { Muted, ToneIcon } from "../components";
import { useErrorText, useFormats, useLabels } from "../i18n";
import styles from "./student-results.module.css";

export function hasSucceeded({ error, exitCode }: StudentResult): boolean {
  return !error && !exitCode;
}

export function wasStopped({ error }: StudentResult): boolean {
  return error?.code === "ssh-desktop-not-running";
}

/** Lists each student's result. Failures come first, since the teacher must act on them. */
export function StudentResultList({ results }: { results: StudentResult[] }): ReactNode {
  const t = useLabels("classActions");
  const errorText = useErrorText();
  const { compare } = useFormats();
  const sorted = [...results].sort(
    (a, b) => Number(hasSucceeded(a)) - Number(hasSucceeded(b)) || compare(a.name, b.name),
  );
  const statusText = (result: StudentResult): string => {
    const { error, exitCode } = result;
    if (wasStopped(result)) return t("stopped");
    if (error) return `${errorText(error).cause} ${errorText(error).next}`;
    return exitCode ? t("exitCode", { code: exitCode }) : t("done");
  };
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <ul className={styles.results} aria-label={t("results")} tabIndex={0}>
      {sorted.map((result) => (
        <li key={result.id} className={styles.result}>
          <ToneIcon tone={hasSucceeded(result) ? "success" : "danger"} />
          <strong>{result.name}</strong>
          <Muted>{statusText(result)}</Muted>
          {result.stdout && <pre>{result.stdout}</pre>}
          {result.stderr && <pre>{result.stderr}</pre>}
          {result.truncated && <p>{t("truncated")}</p>}
        </li>
      ))}
    </ul>
  );
}
