import { Ellipsis, Eye, EyeOff, FolderOpen, Play, Power, RotateCcw, SquareTerminal } from "lucide-react";
import type { ReactNode } from "react";
import { isOff, isRunning } from "../../common/states";
import { useTRPCClient } from "../api/trpc";
import { IconButton, Menu, type MenuItem, useShowErrorAbout } from "../components";
import { useOpenConsole } from "../console/open-console";
import { useLabels } from "../i18n";
import { useOpenTerminal } from "../terminal/use-open-terminal";
import type { StudentRow } from "./use-classes";
import { useRunningActions } from "./use-running-actions";

export interface StudentActions {
  /** Opens the student's console, view-only. It uses VNC, since a second SPICE client would disconnect the student. */
  watch(): void;
  start(): Promise<void>;
  menu: ReactNode;
}

export function useStudentActions(classId: string): (desktop: StudentRow) => StudentActions {
  const t = useLabels("classes");
  const { classes } = useTRPCClient();
  const openConsole = useOpenConsole();
  const openTerminal = useOpenTerminal();
  const tTerminal = useLabels("terminal");
  const tFiles = useLabels("files");
  const tVisibility = useLabels("studentVisibility");
  const showErrorAbout = useShowErrorAbout();
  const runningActions = useRunningActions();
  return (desktop) => {
    const name = desktop.title;
    const one = { id: classId, desktopIds: [desktop.id] };
    const start = (): Promise<void> => classes.start.mutate(one).catch(showErrorAbout(name));
    const stop = (): void => void classes.stop.mutate(one).catch(showErrorAbout(name));
    const reset = (): void =>
      void classes.reset.mutate({ id: classId, desktopId: desktop.id, studentName: name }).catch(showErrorAbout(name));
    const toggleVisibility = (): void =>
      void classes.setStudentVisibility
        .mutate({ id: classId, studentId: desktop.student.id, visible: !desktop.visible })
        .catch(showErrorAbout(name));
    const openShell = (files: boolean): void => openTerminal({ id: desktop.id, name }, true, files);
    const groups: MenuItem[][] = [
      [
        { id: "terminal", icon: SquareTerminal, label: tTerminal("terminal"), run: () => openShell(false) },
        { id: "files", icon: FolderOpen, label: tFiles("files"), run: () => openShell(true) },
      ],
      [
        { id: "start", icon: Play, label: t("start"), disabled: !isOff(desktop), run: start },
        { id: "stop", icon: Power, label: t("stop"), disabled: !isRunning(desktop), run: stop },
        ...runningActions(name, one, isRunning(desktop)),
        {
          id: "visibility",
          icon: desktop.visible ? EyeOff : Eye,
          label: tVisibility(desktop.visible ? "hide" : "show"),
          run: toggleVisibility,
        },
      ],
      [{ id: "reset", icon: RotateCcw, label: `${t("reset")}…`, danger: true, run: reset }],
    ];
    return {
      watch: () => openConsole(desktop.id, name, true),
      start,
      menu: (
        <Menu trigger={<IconButton size="small" icon={Ellipsis} label={t("actionsFor", { name })} />} groups={groups} />
      ),
    };
  };
}
