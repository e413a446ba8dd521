import { Play, RotateCw } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { Banner, Button, FlexRow, ProgressBar } from "../components";
import { useErrorText, useLabels } from "../i18n";
import { TaskProgress } from "../tasks/task-progress";
import styles from "./terminal.module.css";
import type { TerminalShell } from "./use-terminal-shell";

/** An overlay on the terminal while the desktop starts and the shell opens. */
export function ConnectingOverlay({
  shell: { status, cancel },
  title,
}: {
  shell: TerminalShell;
  title: string;
}): ReactNode {
  const t = useLabels("terminal");
  if (status.type !== "connecting") return null;
  const { progress } = status;
  return (
    <div className={styles.overlay}>
      <div className={styles.card} role="status">
        <h2>{title}</h2>
        {progress ? (
          <TaskProgress task={{ title: progress.step, progress }} />
        ) : (
          <ProgressBar label={t("connecting")} />
        )}
        <Button onClick={cancel}>{t("cancel")}</Button>
      </div>
    </div>
  );
}

/** A banner that says why the shell closed and offers to reconnect. The terminal's output stays visible. */
export function DisconnectedBanner({
  shell: { status, power, connect },
  onClose,
}: {
  shell: TerminalShell;
  onClose: () => void;
}): ReactNode {
  const t = useLabels("terminal");
  const errorText = useErrorText();
  const notice = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // Focus the banner and not its button, so that keys meant for the shell cannot start a desktop.
    if (notice.current?.parentElement?.contains(document.activeElement)) notice.current.focus();
  }, []);

  // An ended session has its own banner, which goes when the user signs in again.
  const isShown = status.type === "failed" && !["cancelled", "signed-out"].includes(status.error.kind);
  const error = isShown ? status.error : undefined;
  // The desktop's current state replaces an error that only told of its state at the time.
  const isAboutState = error?.code === "ssh-desktop-not-running" || (power && error?.code === "ssh-connection-lost");
  const failure = error && !isAboutState ? errorText(error) : undefined;
  const start = power !== undefined;
  const ending = status.type === "ended" && (status.code ? t("endedWith", { code: status.code }) : t("ended"));
  const actions = (
    <FlexRow>
      <Button
        variant="primary"
        size="small"
        icon={start ? Play : RotateCw}
        disabled={power === "stopping"}
        onClick={() => connect({ start })}
      >
        {t(start ? "startAndConnect" : "reconnect")}
      </Button>
      <Button size="small" onClick={onClose}>
        {t("closeTab")}
      </Button>
    </FlexRow>
  );
  return (
    <div ref={notice} className={styles.notice} tabIndex={-1}>
      <Banner
        tone={failure ? "danger" : "neutral"}
        title={failure?.cause ?? (power ? t(power) : ending || t("cancelled"))}
        actions={actions}
      >
        {failure?.next}
      </Banner>
    </div>
  );
}
