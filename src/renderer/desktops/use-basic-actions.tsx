import { History, Pencil, Play, Power, RefreshCw, RotateCw, Trash2, Zap } from "lucide-react";
import { isOff, isRunning } from "../../common/states";
import type { Desktop } from "../../main/backend/contract";
import { useTRPCClient } from "../api/trpc";
import { useOpenDialog, useShowErrorAbout } from "../components";
import { useLabels } from "../i18n";
import { type DesktopAction, useCan } from "../layout";
import { EditDesktopDialog } from "./edit-dialog";
import { useBatchActions } from "./use-batch-actions";

/** Returns a desktop's power, edit, reset and delete actions. */
export function useBasicActions(): (desktop: Desktop) => DesktopAction[] {
  const t = useLabels("desktopActions");
  const client = useTRPCClient();
  const can = useCan();
  const batch = useBatchActions();
  const openDialog = useOpenDialog();
  const showErrorAbout = useShowErrorAbout();
  return (desktop) => {
    const { id, state, temporary, deploymentId } = desktop;
    const off = isOff(desktop);
    const running = isRunning(desktop);
    const needsOff = { disabled: !off, hint: off ? undefined : t("stopFirst") };
    const canReset = deploymentId !== null && can("reset-desktop", desktop);
    const edit = (): void => openDialog((close) => <EditDesktopDialog desktop={desktop} onClose={close} />);
    const actions: (DesktopAction | false)[] = [
      off && {
        id: "start",
        place: "button",
        order: 50,
        icon: Play,
        label: t("start"),
        run: () => batch.start([desktop]),
      },
      !off && {
        id: "stop",
        place: "button",
        order: 50,
        icon: Power,
        label: t("stop"),
        disabled: !running,
        run: () => batch.stop([desktop]),
      },
      running &&
        !temporary && {
          id: "restart",
          place: "power",
          order: 51,
          icon: RotateCw,
          label: t("restart"),
          run: () => batch.restart([desktop]),
        },
      (running || state === "Shutting-down" || state === "Paused") && {
        id: "force-stop",
        place: "power",
        order: 52,
        icon: Zap,
        label: t("forceStop"),
        run: () => batch.forceStop([desktop]),
      },
      state === "Failed" && {
        id: "retry",
        place: "power",
        order: 53,
        icon: RefreshCw,
        label: t("retry"),
        run: () => client.desktops.retry.mutate({ id }).catch(showErrorAbout(desktop.name)),
      },
      can("edit-desktop", desktop) && {
        id: "edit",
        place: "manage",
        order: 70,
        icon: Pencil,
        label: t("edit"),
        ...needsOff,
        run: edit,
      },
      canReset && {
        id: "reset",
        place: "remove",
        order: 80,
        icon: History,
        label: t("reset"),
        ...needsOff,
        run: () => client.desktops.reset.mutate({ id }).catch(showErrorAbout(desktop.name)),
      },
      can("delete-desktop", desktop) && {
        id: "delete",
        place: "remove",
        order: 81,
        icon: Trash2,
        label: t("delete"),
        danger: true,
        run: () => batch.delete([desktop]),
      },
    ];
    return actions.filter((action) => action !== false);
  };
}
