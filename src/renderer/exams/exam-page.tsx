import { useQuery } from "@tanstack/react-query";
import { ArrowLeft, Ellipsis, Plus, Timer } from "lucide-react";
import type { ReactNode } from "react";
import { formatCountdown } from "../../common/exams";
import type { ExamView, Named } from "../../main/backend/contract";
import { useTRPC } from "../api/trpc";
import {
  Banner,
  Button,
  EmptyState,
  ErrorState,
  IconButton,
  LoadingState,
  Menu,
  Muted,
  Page,
  Stack,
  useOpenDialog,
} from "../components";
import { useFormats, useLabels, useMessage } from "../i18n";
import { navigate } from "../layout";
import { ExtendDialog, NewExamDialog } from "./exam-dialogs";
import { ExamStudents } from "./exam-students";
import styles from "./exams.module.css";
import { incompleteNames, useExamActions, useExams, useNow } from "./use-exams";

/** The exam of the class whose id is the path's first segment. */
export default function ExamPage({ path: [classId = ""] }: { path: string[] }): ReactNode {
  const t = useLabels("exams");
  const openDialog = useOpenDialog();
  const { exams, error, retry } = useExams();
  const schoolClass = useQuery(useTRPC().classes.list.queryOptions()).data?.find(({ id }) => id === classId);
  const exam = exams?.find((listed) => listed.classId === classId);
  const name = schoolClass?.name ?? exam?.className;
  const extend = (student?: Named): void =>
    openDialog((onClose) => (
      <ExtendDialog classId={classId} className={name ?? ""} student={student} onClose={onClose} />
    ));

  const content = (): ReactNode => {
    if (error) return <ErrorState error={error} onRetry={retry} />;
    if (!exams) return <LoadingState />;
    if (exam) return <ExamDetails exam={exam} onExtend={extend} />;
    return (
      <EmptyState icon={Timer} title={t("none")}>
        {t("noneHint")}
      </EmptyState>
    );
  };
  return (
    <Page
      title={name ? t("titleIn", { name }) : t("title")}
      lead={<IconButton icon={ArrowLeft} label={t("back")} onClick={() => navigate("classes", classId)} />}
      actions={
        exam && !exam.isOver ? (
          <RunningActions exam={exam} onExtend={() => extend()} />
        ) : (
          schoolClass && (
            <Button
              variant="primary"
              icon={Plus}
              onClick={() => openDialog((onClose) => <NewExamDialog schoolClass={schoolClass} onClose={onClose} />)}
            >
              {t("new")}
            </Button>
          )
        )
      }
    >
      {content()}
    </Page>
  );
}

function RunningActions({ exam, onExtend }: { exam: ExamView; onExtend: () => void }): ReactNode {
  const t = useLabels("exams");
  const { finish, cancel } = useExamActions(exam);
  const isAnyWorking = exam.students.some(({ state }) => state === "working");
  return (
    <>
      <Button disabled={!isAnyWorking} onClick={onExtend}>
        {t("extend")}
      </Button>
      <Button variant="primary" disabled={!isAnyWorking} onClick={finish}>
        {t("finish")}
      </Button>
      <Menu
        trigger={<IconButton icon={Ellipsis} label={t("more")} />}
        groups={[[{ id: "cancel", label: t("cancel"), danger: true, run: cancel }]]}
      />
    </>
  );
}

function ExamDetails({ exam, onExtend }: { exam: ExamView; onExtend: (student: Named) => void }): ReactNode {
  const t = useLabels("exams");
  const messageText = useMessage();
  const { list } = useFormats();
  const { finish } = useExamActions(exam);
  const incomplete = incompleteNames(exam);
  const paths = { answers: exam.folder, snapshots: exam.snapshotsFolder, marks: exam.marksFile };
  return (
    <Stack>
      {exam.isOver ? <p className={styles.over}>{t("over")}</p> : <Countdown exam={exam} />}
      {exam.warnings.map((warning) => (
        <Banner key={warning.code} tone="warning" title={messageText(warning)} />
      ))}
      {incomplete.length > 0 && (
        <Banner
          tone="danger"
          title={t("notCollected", { names: list(incomplete) })}
          actions={exam.isOver && <Button onClick={finish}>{t("retry")}</Button>}
        />
      )}
      <dl className={styles.paths}>
        {(["answers", "snapshots", "marks"] as const).map(
          (key) =>
            paths[key] && (
              <div key={key}>
                <dt>{t(key)}</dt>
                <dd>{paths[key]}</dd>
              </div>
            ),
        )}
      </dl>
      <ExamStudents exam={exam} onExtend={onExtend} />
    </Stack>
  );
}

/** The time to the class's bell, and after it to the last bell of those with extra time. */
function Countdown({ exam }: { exam: ExamView }): ReactNode {
  const t = useLabels("exams");
  const { when } = useFormats();
  const now = useNow();
  const bell = exam.endsAt > now ? exam.endsAt : Math.max(...exam.students.map(({ endsAt }) => endsAt));
  return (
    <div>
      <p className={styles.countdown} role="timer" aria-label={t("timeLeft")}>
        {formatCountdown(bell - now)}
      </p>
      <Muted>
        {t("endsAtTime", { time: when(bell) })} · {t("keepsTime")}
      </Muted>
    </div>
  );
}
