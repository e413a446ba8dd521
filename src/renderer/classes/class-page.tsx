import {
  ArrowLeft,
  Ellipsis,
  Eye,
  EyeOff,
  GraduationCap,
  ListChecks,
  Monitor,
  Play,
  Power,
  SearchX,
  Timer,
} from "lucide-react";
import { type ReactNode, useState } from "react";
import { searchMatcher } from "../../common/names/normalize";
import { isOff, isRunning } from "../../common/states";
import type { SchoolClass } from "../../main/backend/contract";
import {
  Badge,
  Button,
  EmptyState,
  ErrorBanner,
  ErrorState,
  FlexRow,
  IconButton,
  Loaded,
  LoadingState,
  Menu,
  Page,
  SearchInput,
  SegmentedControl,
  Spacer,
  Stack,
} from "../components";
import { useFormats, useLabels } from "../i18n";
import { navigate, redirect } from "../layout";
import { TaskProgress } from "../tasks/task-progress";
import { useRunningTask } from "../tasks/use-tasks";
import { ConsoleGrid } from "./console-grid";
import { MachineGrid } from "./machine-grid";
import { StudentSelectionBar } from "./student-selection-bar";
import { StudentTable } from "./student-table";
import { useClassActions } from "./use-class-actions";
import { useClasses, useStudentDesktops } from "./use-classes";

const VIEWS = ["students", "screens"] as const;
type View = (typeof VIEWS)[number];

export function VisibilityBadge({ visible }: { visible: boolean }): ReactNode {
  const t = useLabels("classes");
  return (
    <Badge tone={visible ? "neutral" : "warning"} icon={visible ? Eye : EyeOff}>
      {t(visible ? "visible" : "hidden")}
    </Badge>
  );
}

function BackButton(): ReactNode {
  const t = useLabels("classes");
  return <IconButton icon={ArrowLeft} label={t("back")} onClick={() => navigate("classes")} />;
}

export function ClassPage({ id, view }: { id: string; view: View }): ReactNode {
  const t = useLabels("classes");
  const classes = useClasses();
  const schoolClass = classes.data?.find(({ deployments }) => deployments.some((deployment) => deployment.id === id));
  if (schoolClass) return <ClassDetails schoolClass={schoolClass} view={view} />;
  return (
    <Page title={t("title")} lead={<BackButton />}>
      <Loaded query={classes}>{() => <EmptyState icon={GraduationCap} title={t("gone")} />}</Loaded>
    </Page>
  );
}

function ClassDetails({ schoolClass, view }: { schoolClass: SchoolClass; view: View }): ReactNode {
  const t = useLabels("classes");
  const tExam = useLabels("exams");
  const { id, name } = schoolClass;
  const { items, error, retry } = useStudentDesktops(schoolClass);
  const [ticked, setTicked] = useState<string[]>([]);
  const tickedIds = ticked.filter((tickedId) => items?.some((desktop) => desktop.id === tickedId));
  const counts = items ? { started: items.filter(isRunning).length, total: items.length } : schoolClass;
  const actions = useClassActions()({ ...schoolClass, ...counts }, tickedIds);
  const task = useRunningTask(id);
  const [search, setSearch] = useState("");
  const [chosenMachine, setChosenMachine] = useState("");
  const { compare } = useFormats();

  const all = items ?? [];
  const hasSeveralMachines = schoolClass.machines.length > 1;
  // A desktop that was renamed on the server matches no machine, and gets a column of its own.
  const machines = [...new Set([...schoolClass.machines.map((each) => each.name), ...all.map((each) => each.machine)])];
  const wallMachine = view === "screens" && machines.includes(chosenMachine) ? chosenMachine : "";
  const matches = searchMatcher(search);
  const shown = all
    .filter(({ student, username = null }) => matches(student.name, username))
    .filter(({ machine }) => wallMachine === "" || machine === wallMachine)
    .sort(
      (a, b) =>
        compare(a.student.name, b.student.name) ||
        compare(a.student.id, b.student.id) ||
        machines.indexOf(a.machine) - machines.indexOf(b.machine),
    );

  const content = (): ReactNode => {
    if (!items) return error ? <ErrorState error={error} onRetry={retry} /> : <LoadingState />;
    if (all.length === 0) {
      return (
        <EmptyState icon={Monitor} title={t("noDesktops")}>
          {t("noDesktopsHint")}
        </EmptyState>
      );
    }
    if (shown.length === 0) return <EmptyState icon={SearchX} title={t("noMatch")} />;
    if (view === "screens") return <ConsoleGrid classId={id} desktops={shown} showMachine={hasSeveralMachines} />;
    const table = { classId: id, desktops: shown, tickedIds, onTick: setTicked };
    return hasSeveralMachines ? <MachineGrid {...table} machines={machines} /> : <StudentTable {...table} />;
  };

  return (
    <Page
      title={name}
      lead={<BackButton />}
      subtitle={
        <FlexRow>
          {[
            ...new Set(schoolClass.machines.map(({ templateName }) => templateName)),
            t("runningOf", { started: counts.started, total: counts.total }),
          ]
            .filter(Boolean)
            .join(" · ")}
          {!schoolClass.visible && <VisibilityBadge visible={false} />}
        </FlexRow>
      }
      actions={
        <>
          <Button
            variant="primary"
            icon={Play}
            busy={task?.title.code === "class-task-start"}
            disabled={!all.some(isOff)}
            onClick={actions.start}
          >
            {t("startAll")}
          </Button>
          <Button
            icon={Power}
            disabled={all.every(isOff) && task?.title.code !== "class-task-start"}
            onClick={actions.stop}
          >
            {t("stopAll")}
          </Button>
          <Button icon={ListChecks} onClick={() => navigate("checks", "class", id)}>
            {t("checks")}
          </Button>
          <Button icon={Timer} onClick={() => navigate("exam", id)}>
            {tExam("title")}
          </Button>
          <Menu trigger={<IconButton icon={Ellipsis} label={t("actionsFor", { name })} />} groups={actions.menu} />
        </>
      }
      toolbar={
        <>
          <SearchInput label={t("search")} value={search} onChange={setSearch} />
          <Spacer />
          {view === "screens" && hasSeveralMachines && (
            <SegmentedControl
              label={t("machine")}
              options={["", ...machines].map((value) => ({ value, label: value || t("allMachines") }))}
              value={wallMachine}
              onChange={setChosenMachine}
            />
          )}
          <SegmentedControl
            label={t("view")}
            options={VIEWS.map((value) => ({ value, label: t(value) }))}
            value={view}
            onChange={(chosen) => redirect("classes", id, chosen)}
          />
          {tickedIds.length > 0 && (
            <StudentSelectionBar
              count={tickedIds.length}
              actions={actions.guestActions}
              onClear={() => setTicked([])}
            />
          )}
        </>
      }
    >
      <Stack>
        {items && <ErrorBanner error={error} />}
        {task && <TaskProgress task={task} />}
        {content()}
      </Stack>
    </Page>
  );
}
