import { X } from "lucide-react";
import type { ReactNode } from "react";
import { Button, FlexRow, IconButton, type MenuItem, Spacer } from "../components";
import { useLabels } from "../i18n";
import styles from "./classes.module.css";

interface StudentSelectionBarProps {
  count: number;
  actions: MenuItem[];
  onClear: () => void;
}

/** The bar with the actions for the ticked students. */
export function StudentSelectionBar({ count, actions, onClear }: StudentSelectionBarProps): ReactNode {
  const t = useLabels("classActions");
  return (
    <fieldset className={styles.selection} aria-label={t("selection")}>
      <FlexRow>
        <strong role="status">{t("selected", { count })}</strong>
        <Spacer />
        {actions.map(({ id, icon, label, run }) => (
          <Button key={id} size="small" icon={icon} onClick={run}>
            {label}
          </Button>
        ))}
        <IconButton size="small" icon={X} label={t("clearSelection")} onClick={onClear} />
      </FlexRow>
    </fieldset>
  );
}
