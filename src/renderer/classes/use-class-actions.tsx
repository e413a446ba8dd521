import {
  Cable,
  CalendarClock,
  Eye,
  EyeOff,
  FileDown,
  FolderDown,
  FolderUp,
  Link,
  ListChecks,
  Pencil,
  RotateCcw,
  SquareTerminal,
  Trash2,
  UserPlus,
  Users,
} from "lucide-react";
import type { SchoolClass } from "../../main/backend/contract";
import { useTRPCClient } from "../api/trpc";
import { BookAheadDialog } from "../bookings/book-ahead-dialog";
import { type MenuItem, useOpenDialog, useShowErrorAbout, useToast } from "../components";
import { useLabels } from "../i18n";
import { redirect, useCan } from "../layout";
import { ClassBastionDialog } from "./bastion-dialog";
import { EditClassDialog } from "./edit-dialog";
import { ExportLinksDialog } from "./export-links-dialog";
import { CollectDialog, HandOutDialog, RunDialog } from "./guest-action-dialogs";
import { useLabFileSaved } from "./lab-file-buttons";
import { CoTeachersDialog, RosterDialog } from "./people-dialogs";
import { useReloadClasses } from "./use-classes";
import { useRunningActions } from "./use-running-actions";

export interface ClassControls {
  start(): Promise<void>;
  stop(): Promise<void>;
  menu: MenuItem[][];
  /** Hand out, run and collect, for the ticked desktops or else for every student. */
  guestActions: MenuItem[];
}

export function useClassActions(): (schoolClass: SchoolClass, tickedIds?: string[]) => ClassControls {
  const t = useLabels("classes");
  const tAction = useLabels("classActions");
  const tLab = useLabels("labs");
  const tBooking = useLabels("bookAhead");
  const tBastion = useLabels("bastionSettings");
  const onLabFileSaved = useLabFileSaved();
  const { classes, labs } = useTRPCClient();
  const reload = useReloadClasses();
  const can = useCan();
  const runningActions = useRunningActions();
  const openDialog = useOpenDialog();
  const showErrorAbout = useShowErrorAbout();
  const toast = useToast();

  return (schoolClass, tickedIds = []) => {
    const { id, visible } = schoolClass;
    const action = (work: () => Promise<unknown>) => (): Promise<void> =>
      work().catch(showErrorAbout(schoolClass.name)).then(reload);
    const stop = action(() => classes.stop.mutate({ id }));
    const resetAll = action(() => classes.resetMany.mutate({ id }));
    const saveLabFile = action(() => labs.export.mutate({ id, name: schoolClass.name }).then(onLabFileSaved));
    const hide = action(() => classes.hide.mutate({ id }));
    const unhide = action(() => classes.unhide.mutate({ id }));
    const addLateJoiners = action(async () => {
      const count = await classes.addLateJoiners.mutate({ id });
      toast({ tone: "success", title: count === 0 ? t("nobodyLate") : t("lateAdded", { count }) });
    });
    const remove = action(async () => {
      await classes.delete.mutate({ id });
      if (location.hash.includes(encodeURIComponent(id))) redirect("classes");
    });
    const open = (Dialog: typeof RosterDialog) => (): void =>
      openDialog((close) => <Dialog schoolClass={schoolClass} onClose={close} />);

    const desktopIds = tickedIds.length > 0 ? tickedIds : undefined;
    const openForTicked = (Dialog: typeof RunDialog) => (): void =>
      openDialog((close) => <Dialog schoolClass={schoolClass} desktopIds={desktopIds} onClose={close} />);
    const guestActions: MenuItem[] = [
      { id: "hand-out", icon: FolderUp, label: `${tAction("handOut")}…`, run: openForTicked(HandOutDialog) },
      { id: "run", icon: SquareTerminal, label: `${tAction("run")}…`, run: openForTicked(RunDialog) },
      { id: "collect", icon: FolderDown, label: `${tAction("collect")}…`, run: openForTicked(CollectDialog) },
    ];
    const bookAhead: MenuItem = {
      id: "book-ahead",
      icon: CalendarClock,
      label: `${tBooking("title")}…`,
      run: () => openDialog((close) => <BookAheadDialog id={id} onClose={close} />),
    };
    const menu: MenuItem[][] = [
      guestActions,
      runningActions(schoolClass.name, { id }, schoolClass.started > 0),
      [
        visible
          ? { id: "hide", icon: EyeOff, label: `${t("hide")}…`, run: hide }
          : { id: "unhide", icon: Eye, label: t("unhide"), run: unhide },
        { id: "links", icon: Link, label: `${t("links")}…`, run: open(ExportLinksDialog) },
        { id: "bastion", icon: Cable, label: `${tBastion("classMenu")}…`, run: open(ClassBastionDialog) },
        ...(schoolClass.deployments.some(({ needsBooking }) => needsBooking) ? [bookAhead] : []),
        { id: "lab-file", icon: FileDown, label: `${tLab("saveFile")}…`, run: saveLabFile },
      ],
      [
        { id: "edit", icon: Pencil, label: `${tLab("edit")}…`, run: open(EditClassDialog) },
        { id: "late", icon: UserPlus, label: t("lateJoiners"), run: addLateJoiners },
        { id: "roster", icon: ListChecks, label: `${t("roster")}…`, run: open(RosterDialog) },
        {
          id: "teachers",
          icon: Users,
          label: `${t("coTeachers")}…`,
          disabled: !can("edit-co-teachers", schoolClass),
          run: open(CoTeachersDialog),
        },
      ],
      [
        { id: "reset", icon: RotateCcw, label: `${t("resetAll")}…`, danger: true, run: resetAll },
        {
          id: "delete",
          icon: Trash2,
          label: `${t("delete")}…`,
          danger: true,
          disabled: !can("delete-class", schoolClass),
          run: remove,
        },
      ],
    ];
    return { start: action(() => classes.start.mutate({ id })), stop, menu, guestActions };
  };
}
