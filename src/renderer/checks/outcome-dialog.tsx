import { Monitor, RotateCw, SquareTerminal } from "lucide-react";
import type { ReactNode } from "react";
import { type CheckReport, markTitle, type StudentMark, studentsWithSameOutput } from "../../common/checks";
import { Banner, Button, Dialog } from "../components";
import { useOpenConsole } from "../console/open-console";
import { useFormats, useLabels } from "../i18n";
import { useOpenTerminal } from "../terminal/use-open-terminal";
import type { GridCell } from "./check-grid";
import { OutcomeDetails } from "./outcome-details";

interface OutcomeDialogProps {
  report: CheckReport;
  cell: GridCell;
  /** It is undefined while the checks are running. */
  onCheckAgain: ((student: StudentMark) => void) | undefined;
  onClose(): void;
}

/** One cell of the grid, with the ways to that student's machine. */
export function OutcomeDialog({ report, cell, onCheckAgain, onClose }: OutcomeDialogProps): ReactNode {
  const t = useLabels("checks");
  const { list } = useFormats();
  const openConsole = useOpenConsole();
  const openTerminal = useOpenTerminal();
  const student = report.students.find(({ id }) => id === cell.studentId);
  const [check, outcome] = [report.checks[cell.index], student?.checks[cell.index]];
  if (!student || !check || !outcome) return null;

  const id = outcome.desktopId;
  const name = [markTitle(student), check.machine].filter(Boolean).join(" · ");
  const others = studentsWithSameOutput(report, student, cell.index).map(markTitle);
  const closing = (action: () => void) => (): void => {
    onClose();
    action();
  };
  const footer = (
    <>
      {id && (
        <>
          <Button icon={Monitor} onClick={closing(() => openConsole(id, name, true))}>
            {t("screen")}
          </Button>
          <Button icon={SquareTerminal} onClick={closing(() => openTerminal({ id, name }, false))}>
            {t("terminal")}
          </Button>
          <Button icon={RotateCw} disabled={!onCheckAgain} onClick={closing(() => onCheckAgain?.(student))}>
            {t("checkAgain")}
          </Button>
        </>
      )}
      <Button onClick={onClose}>{t("close")}</Button>
    </>
  );
  return (
    <Dialog
      wide
      title={check.name}
      description={`${markTitle(student)}: ${t(outcome.result)}`}
      footer={footer}
      onClose={onClose}
    >
      {others.length > 0 && <Banner tone="warning">{t("sameOutput", { names: list(others) })}</Banner>}
      <OutcomeDetails check={check} outcome={outcome} />
    </Dialog>
  );
}
