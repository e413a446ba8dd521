import { CircleCheck, Disc3 } from "lucide-react";
import type { ReactNode } from "react";
import type { Task } from "../../main/backend/contract";
import {
  Banner,
  Button,
  EmptyState,
  ErrorBanner,
  FlexRow,
  Loaded,
  LoadingState,
  Muted,
  Spacer,
  Stack,
} from "../components";
import { useDesktop } from "../desktops/use-desktops";
import { useErrorText, useLabels, useMessage } from "../i18n";
import { navigate, useDesktopActions } from "../layout";
import { TaskProgress } from "../tasks/task-progress";
import { useCancelTask } from "../tasks/use-tasks";
import { WIZARD_ROUTE } from "./route";
import { StepList } from "./step-list";
import {
  type UnfinishedTemplateBuild,
  useAbandonBuild,
  useBuild,
  useBuildTask,
  useUnfinishedBuilds,
} from "./use-builds";
import { useDrafts } from "./use-drafts";

const STEP_OF_STAGE = { preparing: 0, starting: 1, installing: 1, installed: 2, promoting: 3 } as const;

export function BuildView({ name }: { name: string }): ReactNode {
  const task = useBuildTask(name);
  return (
    <Loaded query={useUnfinishedBuilds()}>
      {(builds) => {
        const build = builds.find((other) => other.name === name);
        if (build && task?.state !== "done") return <BuildInProgress build={build} task={task} />;
        return task?.state === "running" ? <LoadingState /> : <BuildEnded name={name} task={task} />;
      }}
    </Loaded>
  );
}

function BuildInProgress({ build, task }: { build: UnfinishedTemplateBuild; task: Task | undefined }): ReactNode {
  const t = useLabels("templateWizard");
  const messageText = useMessage();
  const cancel = useCancelTask();
  const steps = [t("prepare"), t("install"), t("tidy"), ...(build.promote ? [t("makeTemplate")] : [])];
  const isInstalling = build.stage === "installing";
  const consoleButton = isInstalling && <ConsoleButton desktopId={build.desktopId} />;
  return (
    <Stack gap={20}>
      <StepList steps={steps} current={STEP_OF_STAGE[build.stage]} />
      {task?.state === "running" ? (
        <>
          <TaskProgress task={task} />
          {isInstalling && build.manualStep && (
            <Banner tone="warning" title={messageText(build.manualStep)}>
              {t("powerOffWhenDone")}
            </Banner>
          )}
          <Muted>{t("mayLeave")}</Muted>
          <FlexRow>
            <Button onClick={() => cancel(task)}>{t("cancel")}</Button>
            <Spacer />
            {consoleButton}
          </FlexRow>
        </>
      ) : (
        <BuildInterrupted build={build} task={task}>
          {consoleButton}
        </BuildInterrupted>
      )}
    </Stack>
  );
}

function BuildInterrupted({
  build,
  task,
  children,
}: {
  build: UnfinishedTemplateBuild;
  task: Task | undefined;
  children: ReactNode;
}): ReactNode {
  const t = useLabels("templateWizard");
  const resume = useBuild();
  const abandon = useAbandonBuild();
  const errorText = useErrorText();
  const { name, promote } = build;
  const drafts = useDrafts();
  const failure = task?.error && errorText(task.error);
  // Until its desktop exists, a build can be dropped without a question, and begun again from the form.
  const changeSettings = (): void => {
    drafts.write(drafts.read(name));
    abandon.mutate({ name, confirmed: true });
  };
  return (
    <>
      <Banner tone={failure ? "danger" : "info"} title={failure?.cause ?? t("notFinished", { name })}>
        {failure?.next ?? t("nothingLost")}
      </Banner>
      <ErrorBanner error={resume.error ?? abandon.error} />
      <FlexRow>
        <Button onClick={() => abandon.mutate({ name })}>{t("abandon")}</Button>
        {build.desktopId === null && <Button onClick={changeSettings}>{t("changeSettings")}</Button>}
        <Spacer />
        {children}
        <Button variant="primary" busy={resume.isPending} onClick={() => resume.mutate({ name, promote })}>
          {t("continue")}
        </Button>
      </FlexRow>
    </>
  );
}

function ConsoleButton({ desktopId }: { desktopId: string | null }): ReactNode {
  const t = useLabels("templateWizard");
  const actionsOn = useDesktopActions();
  const desktop = useDesktop(desktopId ?? undefined);
  const view = desktop && actionsOn(desktop).find(({ id }) => id === "view");
  return (
    view && (
      <Button icon={view.icon} onClick={view.run}>
        {t("openScreen")}
      </Button>
    )
  );
}

function BuildEnded({ name, task }: { name: string; task: Task | undefined }): ReactNode {
  const t = useLabels("templateWizard");
  const errorText = useErrorText();
  if (task?.state !== "done") {
    const failure = task?.error && errorText(task.error);
    const again = <Button onClick={() => navigate(WIZARD_ROUTE)}>{t("newBuild")}</Button>;
    return (
      <EmptyState icon={Disc3} title={failure?.cause ?? t("noSuchBuild", { name })} actions={again}>
        {failure?.next}
      </EmptyState>
    );
  }
  const actions = (
    <>
      <Button onClick={() => navigate("desktops")}>{t("toDesktops")}</Button>
      <Button variant="primary" onClick={() => navigate("templates")}>
        {t("toTemplates")}
      </Button>
    </>
  );
  return (
    <EmptyState icon={CircleCheck} tone="success" title={t("ready", { name })} actions={actions}>
      {t("readyNote")}
    </EmptyState>
  );
}
