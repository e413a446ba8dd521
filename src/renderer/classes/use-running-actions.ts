import { RotateCw, TimerReset } from "lucide-react";
import { useTRPCClient } from "../api/trpc";
import { type MenuItem, useShowErrorAbout, useToast } from "../components";
import { useLabels } from "../i18n";

/** The desktops of a class to act on. With only the class's `id`, it is all that are running. */
export interface ClassTargets {
  id: string;
  desktopIds?: string[];
  machine?: string;
}

/** The menu items that restart running desktops and extend their time limit, for a class, a row, a column or a cell. */
export function useRunningActions(): (name: string, targets: ClassTargets, isAnyRunning: boolean) => MenuItem[] {
  const t = useLabels("classes");
  const { classes } = useTRPCClient();
  const showErrorAbout = useShowErrorAbout();
  const toast = useToast();
  return (name, targets, isAnyRunning) => {
    const restart = (): void => void classes.restart.mutate(targets).catch(showErrorAbout(name));
    const extend = (): void =>
      void classes.extend
        .mutate(targets)
        .then((count) => toast({ tone: "success", title: t("extended", { count }) }), showErrorAbout(name));
    const restartLabel = targets.desktopIds ? t("restart") : `${t("restartAll")}…`;
    return [
      { id: "restart", icon: RotateCw, label: restartLabel, disabled: !isAnyRunning, run: restart },
      { id: "extend", icon: TimerReset, label: t("extend"), disabled: !isAnyRunning, run: extend },
    ];
  };
}
