import { Eye, Play } from "lucide-react";
import type { ReactNode } from "react";
import { isOff, isRunning } from "../../common/states";
import { Badge, Button, Checkbox, DataTable, type DataTableColumn, Muted, StateBadge } from "../components";
import { useLabels } from "../i18n";
import type { StudentRow } from "./use-classes";
import { useStudentActions } from "./use-student-actions";

interface StudentTableProps {
  classId: string;
  desktops: StudentRow[];
  tickedIds: string[];
  onTick: (ids: string[]) => void;
}

export function StudentTable({ classId, desktops, tickedIds, onTick }: StudentTableProps): ReactNode {
  const tAction = useLabels("classActions");
  const studentIds = desktops.filter(({ teacher }) => !teacher).map(({ id }) => id);
  const tick = (ids: string[], on: boolean): void =>
    onTick([...tickedIds.filter((id) => !ids.includes(id)), ...(on ? ids : [])]);
  const t = useLabels("classes");
  const tVisibility = useLabels("studentVisibility");
  const someVisible = desktops.some(({ visible }) => visible);
  const actionsOf = useStudentActions(classId);
  const columns: DataTableColumn<StudentRow>[] = [
    {
      header: tAction("selection"),
      kind: "select",
      headerCell: (
        <Checkbox
          labelHidden
          label={tAction("selectAll")}
          value={studentIds.length > 0 && studentIds.every((id) => tickedIds.includes(id))}
          onChange={(on) => tick(studentIds, on)}
        />
      ),
      cell: (desktop) => (
        <Checkbox
          labelHidden
          label={tAction("select", { name: desktop.title })}
          value={tickedIds.includes(desktop.id)}
          onChange={(on) => tick([desktop.id], on)}
        />
      ),
    },
    {
      header: t("student"),
      kind: "grow",
      cell: ({ student, teacher, state, stateReason, visible }) => (
        <>
          {student.name} {teacher && <Badge tone="neutral">{tAction("teacher")}</Badge>}{" "}
          {!visible && someVisible && <Badge tone="warning">{tVisibility("hidden")}</Badge>}{" "}
          {state === "Failed" && <Muted>{stateReason}</Muted>}
        </>
      ),
    },
    { header: t("username"), cell: ({ username }) => username },
    { header: t("state"), cell: ({ state }) => <StateBadge state={state} /> },
    { header: t("address"), cell: ({ ip }) => ip },
    {
      header: t("actions"),
      kind: "actions",
      cell: (desktop) => {
        const { watch, start, menu } = actionsOf(desktop);
        const name = desktop.title;
        return (
          <>
            {isOff(desktop) ? (
              <Button size="small" icon={Play} aria-label={t("startStudent", { name })} onClick={start}>
                {t("start")}
              </Button>
            ) : (
              <Button
                size="small"
                variant="soft"
                icon={Eye}
                aria-label={t("watchStudent", { name })}
                disabled={!isRunning(desktop)}
                onClick={watch}
              >
                {t("watch")}
              </Button>
            )}
            {menu}
          </>
        );
      },
    },
  ];
  return (
    <DataTable
      label={t("students")}
      columns={columns}
      rows={desktops}
      isSelected={({ id }) => tickedIds.includes(id)}
    />
  );
}
