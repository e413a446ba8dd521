import type { ReactNode } from "react";
import type { ExamState } from "../../common/exams";
import { studentTitle } from "../../common/names/students";
import type { ExamView, Named } from "../../main/backend/contract";
import { Badge, Button, DataTable, type DataTableColumn, Muted, type Tone } from "../components";
import { useErrorText, useFormats, useLabels, useLanguage } from "../i18n";

type Student = ExamView["students"][number];

const TONES: Record<ExamState, Tone> = {
  working: "neutral",
  collecting: "info",
  marking: "info",
  stopping: "info",
  finished: "success",
  incomplete: "danger",
};

export function ExamStudents({ exam, onExtend }: { exam: ExamView; onExtend: (student: Named) => void }): ReactNode {
  const t = useLabels("exams");
  const errorText = useErrorText();
  const { when } = useFormats();
  const language = useLanguage();
  const titleOf = (student: Student): string => studentTitle({ student, username: student.username });
  const notesOf = ({ lateSeconds, error }: Student): string =>
    [lateSeconds > 0 && t("late", { minutes: Math.round(lateSeconds / 60) }), error && errorText(error).cause]
      .filter(Boolean)
      .join(" · ");
  const columns: DataTableColumn<Student>[] = [
    {
      header: t("student"),
      kind: "grow",
      cell: (student) => (
        <>
          {titleOf(student)} <Muted>{notesOf(student)}</Muted>
        </>
      ),
    },
    { header: t("state"), cell: ({ state }) => <Badge tone={TONES[state]}>{t(state)}</Badge> },
    { header: t("ends"), cell: ({ endsAt }) => when(endsAt) },
    { header: t("lastSnapshot"), cell: ({ lastSnapshot }) => (lastSnapshot ? when(lastSnapshot.at) : "–") },
    ...(exam.marksFile
      ? [{ header: t("mark"), cell: ({ mark }: Student) => mark?.toLocaleString(language) ?? "–" }]
      : []),
    {
      header: t("actions"),
      kind: "actions",
      cell: (student) => {
        const name = titleOf(student);
        return (
          student.state === "working" && (
            <Button
              size="small"
              aria-label={t("extendStudent", { name })}
              onClick={() => onExtend({ id: student.id, name })}
            >
              {t("extend")}
            </Button>
          )
        );
      },
    },
  ];
  return <DataTable label={t("students")} columns={columns} rows={exam.students} />;
}
