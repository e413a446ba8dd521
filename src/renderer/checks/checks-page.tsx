import { ArrowLeft, Download, FileText, ListChecks, Play, Square } from "lucide-react";
import { type ReactNode, useState } from "react";
import { withoutNames } from "../../common/checks";
import { useClasses } from "../classes/use-classes";
import {
  Banner,
  Button,
  EmptyState,
  ErrorBanner,
  FlexRow,
  IconButton,
  LoadingState,
  Page,
  Spinner,
  Switch,
  useOpenDialog,
} from "../components";
import { useDesktop } from "../desktops/use-desktops";
import { useLabels } from "../i18n";
import { navigate } from "../layout";
import { CheckGrid, type GridCell } from "./check-grid";
import { ExportDialog } from "./export-dialog";
import { FileDialog } from "./file-dialog";
import { OutcomeDialog } from "./outcome-dialog";
import { OwnResults } from "./own-results";
import { type CheckRun, type CheckTarget, useCheckRun } from "./use-check-run";

/** The page at `#/checks/class/ID` and `#/checks/desktop/ID`. */
export default function ChecksPage({ path: [kind, id = ""] }: { path: string[] }): ReactNode {
  return kind === "class" ? <ClassChecks key={id} id={id} /> : <DesktopChecks key={id} id={id} />;
}

function ClassChecks({ id }: { id: string }): ReactNode {
  const name = useClasses().data?.find((listed) => listed.id === id)?.name;
  return <Checks target={{ kind: "class", id }} name={name} />;
}

function DesktopChecks({ id }: { id: string }): ReactNode {
  return <Checks target={{ kind: "desktop", id }} name={useDesktop(id)?.name} />;
}

function Checks({ target, name }: { target: CheckTarget; name: string | undefined }): ReactNode {
  const t = useLabels("checks");
  const openDialog = useOpenDialog();
  const run = useCheckRun(target);
  const [hideNames, setHideNames] = useState(false);
  const [openCell, setOpenCell] = useState<GridCell>();
  const { report, state } = run;
  const isClass = target.kind === "class";
  const shown = report && hideNames ? withoutNames(report) : report;
  const isComplete = report?.students.every(({ checks }) => checks.length > 0);

  const chooseFile = (): void =>
    openDialog((close) => <FileDialog path={run.path} start={!isClass} onRun={run.begin} onClose={close} />);
  const exportReport = (): void =>
    report && openDialog((close) => <ExportDialog report={report} classId={target.id} onClose={close} />);

  const content = (): ReactNode => {
    if (shown) return isClass ? <CheckGrid report={shown} onOpen={setOpenCell} /> : <OwnResults report={shown} />;
    if (state !== "idle") return <LoadingState />;
    return (
      <EmptyState icon={ListChecks} title={t("empty")}>
        {t("emptyHint")}
      </EmptyState>
    );
  };

  return (
    <Page
      title={report?.title ?? t("title")}
      subtitle={name}
      lead={
        <IconButton
          icon={ArrowLeft}
          label={t("back")}
          onClick={() => (isClass ? navigate("classes", target.id) : navigate("desktops"))}
        />
      }
      actions={
        <>
          {state === "running" && <Spinner />}
          {run.path && (
            <Button
              variant="primary"
              icon={state === "idle" ? Play : Square}
              onClick={state === "idle" ? () => run.begin() : run.stop}
            >
              {t(state === "idle" ? "run" : "stop")}
            </Button>
          )}
          <Button variant={run.path ? "secondary" : "primary"} icon={FileText} onClick={chooseFile}>
            {t("chooseFile")}…
          </Button>
          {isClass && report && (
            <Button icon={Download} disabled={!isComplete} onClick={exportReport}>
              {t("export")}…
            </Button>
          )}
        </>
      }
      toolbar={
        run.path && (
          <FlexRow gap={24}>
            <Switch
              label={t("repeat")}
              value={state === "repeating"}
              onChange={(repeat) => (repeat ? run.begin({ repeat }) : run.stop())}
            />
            {isClass && <Switch label={t("hideNames")} value={hideNames} onChange={setHideNames} />}
          </FlexRow>
        )
      }
    >
      <ErrorBanner error={run.error} />
      {isClass && state === "idle" && <UnreachedBanner run={run} />}
      {content()}
      {shown && openCell && (
        <OutcomeDialog
          report={shown}
          cell={openCell}
          onCheckAgain={state === "idle" ? (student) => run.begin({ students: [student] }) : undefined}
          onClose={() => setOpenCell(undefined)}
        />
      )}
    </Page>
  );
}

/** Offers to check again only the students who were not reached. */
function UnreachedBanner({ run }: { run: CheckRun }): ReactNode {
  const t = useLabels("checks");
  const students = run.report?.students.filter(({ checks }) => checks.some(({ result }) => result === "unreachable"));
  if (!students?.length) return null;
  const start = students.some(({ checks }) => checks.some(({ error }) => error?.code === "ssh-desktop-not-running"));
  const retry = <Button onClick={() => run.begin({ students, start })}>{t(start ? "startAndRetry" : "retry")}</Button>;
  return (
    <Banner tone="warning" actions={retry}>
      {t("unmarked", { count: students.length })}
    </Banner>
  );
}
