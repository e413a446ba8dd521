import { LoaderCircle } from "lucide-react";
import { Progress } from "radix-ui";
import type { ReactNode } from "react";
import { classNames } from "./class-names";
import styles from "./progress.module.css";

export function Spinner(): ReactNode {
  return <LoaderCircle className={styles.spinner} aria-hidden />;
}

interface ProgressBarProps {
  label: string;
  /** The part that is done, from 0 to 1. Without it, the bar is indeterminate. */
  fraction?: number | null;
  tone?: "accent" | "warning";
}

export function ProgressBar({ label, fraction, tone = "accent" }: ProgressBarProps): ReactNode {
  const percent =
    typeof fraction === "number" && Number.isFinite(fraction)
      ? Math.round(Math.min(Math.max(fraction, 0), 1) * 100)
      : null;
  return (
    <Progress.Root className={styles.track} aria-label={label} value={percent}>
      <Progress.Indicator
        className={classNames(styles.fill, styles[tone])}
        style={percent === null ? undefined : { width: `${percent}%` }}
      />
    </Progress.Root>
  );
}
