import type { ReactNode } from "react";
import type { StudentResult } from "../../main/backend/contract";
import { Muted, ToneIcon } from "../components";
import { useErrorText, useFormats, useLabels, useMessage } from "../i18n";
import styles from "./student-results.module.css";

export function hasSucceeded({ error, copy, command }: StudentResult): boolean {
  return !error && (copy ? copy.status === "complete" : command?.exitCode === 0);
}

export function wasStopped({ error }: StudentResult): boolean {
  return error?.code === "ssh-desktop-not-running";
}

/** Lists each student's result. Failures come first, since the teacher must act on them. */
export function StudentResultList({ results }: { results: StudentResult[] }): ReactNode {
  const t = useLabels("classActions");
  const errorText = useErrorText();
  const messageText = useMessage();
  const { compare } = useFormats();
  const sorted = [...results].sort(
    (a, b) => Number(hasSucceeded(a)) - Number(hasSucceeded(b)) || compare(a.name, b.name),
  );
  const statusText = (result: StudentResult): string => {
    const { error, copy, command, canRetry } = result;
    if (wasStopped(result)) return t("stopped");
    if (error?.kind === "cancelled") return t(command && canRetry ? "cancelledBeforeRun" : "cancelled");
    if (error) return `${errorText(error).cause} ${errorText(error).next}`;
    if (copy) return t(copy.status === "unreachable" ? "partial" : copy.status, { count: copy.files });
    return command?.exitCode ? t("exitCode", { code: command.exitCode }) : t("done");
  };
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <ul className={styles.results} aria-label={t("results")} tabIndex={0}>
      {sorted.map((result) => (
        <li key={result.id} className={styles.result}>
          <ToneIcon
            tone={hasSucceeded(result) ? "success" : result.copy?.status === "missing" ? "warning" : "danger"}
          />
          <strong>
            {result.name} <Muted>{result.username}</Muted>
          </strong>
          <Muted>{statusText(result)}</Muted>
          {[...new Set(result.copy?.notes.map(messageText))].map((note) => (
            <p key={note}>{note}</p>
          ))}
          {result.command?.stdout && <pre>{result.command.stdout}</pre>}
          {result.command?.stderr && <pre>{result.command.stderr}</pre>}
          {result.command?.truncated && <p>{t("truncated")}</p>}
        </li>
      ))}
    </ul>
  );
}
