import { CircleMinus, Copy } from "lucide-react";
import type { ReactNode } from "react";
import { useAppInfo } from "../api/app-info";
import { Banner, Button, FlexRow, Section, Stack, type Tone, ToneIcon } from "../components";
import { useErrorText, useLabels, useMessage } from "../i18n";
import styles from "./results.module.css";
import { type DoctorCheckData, useCopyReport, useShowLog } from "./use-checks";

const TONES: Record<DoctorCheckData["status"], Tone> = {
  ok: "success",
  warning: "warning",
  failed: "danger",
  skipped: "neutral",
};

export function CheckResults({ checks }: { checks: DoctorCheckData[] }): ReactNode {
  const t = useLabels("doctor");
  const { isNative } = useAppInfo();
  const { copy, isCopied } = useCopyReport(checks);
  const showLog = useShowLog();
  const count = checks.filter(({ status }) => status === "warning" || status === "failed").length;
  return (
    <Stack>
      <Banner tone={count > 0 ? "warning" : "success"} title={count > 0 ? t("attention", { count }) : t("allWell")} />
      <ul className={styles.checks} aria-label={t("checks")}>
        {checks.map((check) => (
          <CheckResult key={check.id} check={check} />
        ))}
      </ul>
      <Section title={t("report")} description={t("reportHint")}>
        <FlexRow>
          <Button icon={Copy} onClick={copy}>
            {t("copy")}
          </Button>
          {isNative && <Button onClick={showLog}>{t("showLog")}</Button>}
          <span aria-live="polite">{isCopied && t("copied")}</span>
        </FlexRow>
      </Section>
    </Stack>
  );
}

function CheckResult({ check }: { check: DoctorCheckData }): ReactNode {
  const t = useLabels("doctor");
  const errorText = useErrorText();
  const messageText = useMessage();
  const { cause, next } =
    "error" in check
      ? errorText(check.error)
      : { cause: messageText(check.detail), next: check.fix && messageText(check.fix) };
  return (
    <li className={styles.check}>
      <span role="img" aria-label={t(check.status)}>
        <ToneIcon tone={TONES[check.status]} icon={check.status === "skipped" ? CircleMinus : undefined} />
      </span>
      <span className={styles.name}>{t(check.id)}</span>
      <div className={styles.text}>
        <p>{cause}</p>
        {next && <p className={styles.fix}>{next}</p>}
      </div>
    </li>
  );
}
