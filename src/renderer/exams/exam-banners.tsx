import { Timer } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import type { ExamView } from "../../main/backend/contract";
import { useAppInfo } from "../api/app-info";
import { useTRPCClient } from "../api/trpc";
import { Banner, Button, useToast } from "../components";
import { useErrorText, useFormats, useLabels } from "../i18n";
import { navigate, useCan } from "../layout";
import { useRoute } from "../layout/route";
import { incompleteNames, useExams } from "./use-exams";

/** A banner for each running exam. Its subscription also has the app keep their time, whichever page is open. */
export function ExamBanners(): ReactNode {
  return useCan()("manage-classes") ? <TeacherBanners /> : null;
}

function TeacherBanners(): ReactNode {
  return useExams().exams?.map((exam) => <ExamBanner key={exam.classId} exam={exam} />);
}

function ExamBanner({ exam }: { exam: ExamView }): ReactNode {
  const t = useLabels("exams");
  const errorText = useErrorText();
  const { list } = useFormats();
  const [route, routeId] = useRoute();
  const { classId, className: name, isOver, problem } = exam;
  const incomplete = incompleteNames(exam);
  const problemText = problem && errorText(problem);
  const body = problemText ? `${problemText.cause} ${problemText.next}` : "";
  const endBody = incomplete.length > 0 ? t("notCollected", { names: list(incomplete) }) : "";
  useAlert(problem && t("heldUp", { name }), body);
  useAlert(isOver ? t("overIn", { name }) : null, endBody, isOver);

  const isOnPage = route === "exam" && routeId === classId;
  const open = !isOnPage && (
    <Button size="small" onClick={() => navigate("exam", classId)}>
      {t("open")}
    </Button>
  );
  if (problem) {
    return (
      <Banner tone="danger" title={t("heldUp", { name })} actions={open}>
        {body}
      </Banner>
    );
  }
  return isOver || isOnPage ? null : <Banner icon={Timer} title={t("runningIn", { name })} actions={open} />;
}

/** Shows a toast, and in the app a system notification, each time that `title` appears. */
function useAlert(title: string | null, body: string, skipAtMount = false): void {
  const { app } = useTRPCClient();
  const { isNative } = useAppInfo();
  const toast = useToast();
  const shown = useRef(skipAtMount ? title : null);
  useEffect(() => {
    if (title && title !== shown.current) {
      toast({ title, body, tone: body ? "warning" : "success" });
      // The toast says the same, so a notification that fails needs no message.
      if (isNative) app.notify.mutate({ title, body }).catch(() => {});
    }
    shown.current = title;
  }, [title, body, app, isNative, toast]);
}
