import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { classNames } from "../components";
import { useLabels } from "../i18n";
import styles from "./step-list.module.css";

/** Numbered steps. Those before `current` are done. */
export function StepList({ steps, current }: { steps: string[]; current: number }): ReactNode {
  const t = useLabels("templateWizard");
  return (
    <ol className={styles.steps} aria-label={t("steps")}>
      {steps.map((step, index) => (
        <li
          key={step}
          className={classNames(styles.step, index < current && styles.done)}
          aria-current={index === current ? "step" : undefined}
        >
          <span className={styles.number}>
            {index < current ? <Check role="img" aria-label={t("done")} /> : index + 1}
          </span>
          {step}
        </li>
      ))}
    </ol>
  );
}
