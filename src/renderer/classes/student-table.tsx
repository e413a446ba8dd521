import { Eye, Play } from "lucide-react";
import type { ReactNode } from "react";
import { studentTitle } from "../../common/names/students";
import { isOff, isRunning } from "../../common/states";
import { Button, DataTable, type DataTableColumn, Muted, StateBadge } from "../components";
import { useLabels } from "../i18n";
import type { StudentRow } from "./use-classes";
import { useStudentActions } from "./use-student-actions";

export function StudentTable({ classId, desktops }: { classId: string; desktops: StudentRow[] }): ReactNode {
  const t = useLabels("classes");
  const actionsOf = useStudentActions(classId);
  const hasSeveralEach = new Set(desktops.map(({ name }) => name)).size > 1;
  const columns: DataTableColumn<StudentRow>[] = [
    {
      header: t("student"),
      kind: "grow",
      cell: ({ student, state, stateReason }) => (
        <>
          {student.name} {state === "Failed" && <Muted>{stateReason}</Muted>}
        </>
      ),
    },
    { header: t("username"), cell: ({ username }) => username },
    ...(hasSeveralEach ? [{ header: t("desktop"), cell: ({ name }: StudentRow) => name }] : []),
    { header: t("state"), cell: ({ state }) => <StateBadge state={state} /> },
    { header: t("address"), cell: ({ ip }) => ip },
    {
      header: t("actions"),
      kind: "actions",
      cell: (desktop) => {
        const { watch, start, menu } = actionsOf(desktop);
        const name = studentTitle(desktop);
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
  return <DataTable label={t("students")} columns={columns} rows={desktops} />;
}
