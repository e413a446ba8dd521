import { Play, Power, Trash2, X } from "lucide-react";
import type { ReactNode } from "react";
import { isOff, isRunning } from "../../common/states";
import type { Desktop } from "../../main/backend/contract";
import { Button, FlexRow, IconButton, Spacer } from "../components";
import { useLabels } from "../i18n";
import { useCan } from "../layout";
import styles from "./page.module.css";
import { useBatchActions } from "./use-batch-actions";

interface SelectionBarProps {
  desktops: Desktop[];
  onSelectAll?: () => void;
  onClear: () => void;
}

export function SelectionBar({ desktops, onSelectAll, onClear }: SelectionBarProps): ReactNode {
  const t = useLabels("desktops");
  const action = useLabels("desktopActions");
  const batch = useBatchActions();
  const can = useCan();
  const off = desktops.filter(isOff);
  const running = desktops.filter(isRunning);
  const deletable = desktops.filter((desktop) => can("delete-desktop", desktop));
  return (
    <fieldset className={styles.selection} aria-label={t("selection")}>
      <FlexRow>
        <strong role="status">{t("selected", { count: desktops.length })}</strong>
        {onSelectAll && (
          <Button size="small" variant="soft" onClick={onSelectAll}>
            {t("selectAll")}
          </Button>
        )}
        <Spacer />
        <Button size="small" icon={Play} disabled={off.length === 0} onClick={() => batch.start(off)}>
          {action("start")}
        </Button>
        <Button size="small" icon={Power} disabled={running.length === 0} onClick={() => batch.stop(running)}>
          {action("stop")}
        </Button>
        <Button size="small" icon={Trash2} disabled={deletable.length === 0} onClick={() => batch.delete(deletable)}>
          {action("delete")}
        </Button>
        <IconButton size="small" icon={X} label={t("clearSelection")} onClick={onClear} />
      </FlexRow>
    </fieldset>
  );
}
