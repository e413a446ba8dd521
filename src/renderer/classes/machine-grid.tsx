import { Ellipsis, Eye, Play, Power, RotateCcw } from "lucide-react";
import type { ReactNode } from "react";
import { studentTitle } from "../../common/names/students";
import { isOff, isRunning } from "../../common/states";
import { useTRPCClient } from "../api/trpc";
import {
  Badge,
  Checkbox,
  DataTable,
  type DataTableColumn,
  IconButton,
  Menu,
  type MenuItem,
  Muted,
  StateBadge,
  useShowErrorAbout,
} from "../components";
import { useLabels } from "../i18n";
import styles from "./machine-grid.module.css";
import type { StudentRow } from "./use-classes";
import { type ClassTargets, useRunningActions } from "./use-running-actions";
import { type StudentActions, useStudentActions } from "./use-student-actions";

interface MachineGridProps {
  classId: string;
  machines: string[];
  desktops: StudentRow[];
  tickedIds: string[];
  onTick: (ids: string[]) => void;
}

interface GridRow extends Pick<StudentRow, "student" | "username" | "teacher"> {
  id: string;
  desktops: StudentRow[];
}

/** A class of several machines, with a row for each student and a column for each machine. */
export function MachineGrid({ classId, machines, desktops, tickedIds, onTick }: MachineGridProps): ReactNode {
  const t = useLabels("classes");
  const tAction = useLabels("classActions");
  const actionsOf = useStudentActions(classId);
  const ofStudents = desktops.filter(({ teacher }) => !teacher);
  const isTicked = (some: StudentRow[]): boolean => some.length > 0 && some.every(({ id }) => tickedIds.includes(id));
  const tickBox = (label: string, some: StudentRow[]): ReactNode => {
    const ids = some.map(({ id }) => id);
    const tick = (on: boolean): void => onTick([...tickedIds.filter((id) => !ids.includes(id)), ...(on ? ids : [])]);
    return <Checkbox labelHidden label={label} value={isTicked(some)} onChange={tick} />;
  };

  const machineColumn = (machine: string): DataTableColumn<GridRow> => {
    const inColumn = (some: StudentRow[]): StudentRow[] => some.filter((desktop) => desktop.machine === machine);
    return {
      header: machine,
      headerCell: (
        <div className={styles.cell}>
          {tickBox(tAction("select", { name: machine }), inColumn(ofStudents))}
          <span className={styles.machine}>{machine}</span>
          <GroupMenu classId={classId} name={machine} desktops={inColumn(desktops)} machine={machine} />
        </div>
      ),
      cell: (row) => {
        const own = inColumn(row.desktops);
        if (own.length === 0)
          return (
            <div className={styles.cell}>
              <Muted>{t("noDesktop")}</Muted>
            </div>
          );
        return own.map((desktop) => (
          <div key={desktop.id} className={styles.cell}>
            {tickBox(tAction("select", { name: desktop.title }), [desktop])}
            <DesktopCell desktop={desktop} actions={actionsOf(desktop)} />
          </div>
        ));
      },
    };
  };
  const columns: DataTableColumn<GridRow>[] = [
    {
      header: tAction("selection"),
      kind: "select",
      headerCell: tickBox(tAction("selectAll"), ofStudents),
      cell: (row) => tickBox(tAction("select", { name: studentTitle(row) }), row.desktops),
    },
    {
      header: t("student"),
      kind: "grow",
      cell: ({ student, username, teacher }) => (
        <>
          {student.name} {teacher && <Badge tone="neutral">{tAction("teacher")}</Badge>}
          <div className={styles.detail}>{username}</div>
        </>
      ),
    },
    {
      header: t("actions"),
      kind: "actions",
      cell: (row) => <GroupMenu classId={classId} name={studentTitle(row)} desktops={row.desktops} />,
    },
    ...machines.map(machineColumn),
  ];
  return (
    <DataTable
      label={t("students")}
      columns={columns}
      rows={toRows(desktops)}
      isSelected={(row) => isTicked(row.desktops)}
    />
  );
}

function toRows(desktops: StudentRow[]): GridRow[] {
  const rows = new Map<string, GridRow>();
  for (const desktop of desktops) {
    const { student, username, teacher } = desktop;
    const earlier = rows.get(student.id)?.desktops ?? [];
    rows.set(student.id, { id: student.id, student, username, teacher, desktops: [...earlier, desktop] });
  }
  return [...rows.values()];
}

function DesktopCell({ desktop, actions }: { desktop: StudentRow; actions: StudentActions }): ReactNode {
  const t = useLabels("classes");
  const { title: name, state, stateReason, ip } = desktop;
  const reason = state === "Failed" ? stateReason : null;
  return (
    <>
      <div className={styles.state}>
        <StateBadge state={state} />
        <div className={styles.detail} title={reason ?? undefined}>
          {reason ?? ip}
        </div>
      </div>
      {isOff(desktop) ? (
        <IconButton size="small" icon={Play} label={t("startStudent", { name })} onClick={actions.start} />
      ) : (
        <IconButton
          size="small"
          icon={Eye}
          label={t("watchStudent", { name })}
          disabled={!isRunning(desktop)}
          onClick={actions.watch}
        />
      )}
      {actions.menu}
    </>
  );
}

interface GroupMenuProps {
  classId: string;
  name: string;
  desktops: StudentRow[];
  /** Set for a column. Its actions reach every student, also those whom the search hides. */
  machine?: string;
}

/** The menu of a row or a column. */
function GroupMenu({ classId: id, name, desktops, machine }: GroupMenuProps): ReactNode {
  const t = useLabels("classes");
  const { classes } = useTRPCClient();
  const showErrorAbout = useShowErrorAbout();
  const runningActions = useRunningActions();
  const running = desktops.filter(isRunning);
  const targetsOf = (some: StudentRow[]): ClassTargets =>
    machine === undefined ? { id, desktopIds: some.map((desktop) => desktop.id) } : { id, machine };
  const call = (action: "start" | "stop" | "resetMany") => (): void =>
    void classes[action].mutate(targetsOf(desktops)).catch(showErrorAbout(name));
  const groups: MenuItem[][] = [
    [
      { id: "start", icon: Play, label: t("start"), disabled: !desktops.some(isOff), run: call("start") },
      { id: "stop", icon: Power, label: t("stop"), disabled: desktops.every(isOff), run: call("stop") },
      ...runningActions(name, targetsOf(running), running.length > 0),
    ],
    [{ id: "reset", icon: RotateCcw, label: `${t("reset")}…`, danger: true, run: call("resetMany") }],
  ];
  return (
    <Menu trigger={<IconButton size="small" icon={Ellipsis} label={t("actionsFor", { name })} />} groups={groups} />
  );
}
