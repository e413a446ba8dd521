import type { ReactNode } from "react";
import { Banner, Button } from "../components";
import { useLabels } from "../i18n";
import { navigate } from "../layout";
import { WIZARD_ROUTE } from "./route";
import { useBuildTask, useUnfinishedBuilds } from "./use-builds";

/** A banner for each build that is running or was interrupted. */
export function UnfinishedBuilds(): ReactNode {
  return useUnfinishedBuilds().data?.map(({ name }) => <UnfinishedBanner key={name} name={name} />);
}

function UnfinishedBanner({ name }: { name: string }): ReactNode {
  const t = useLabels("templateWizard");
  const isRunning = useBuildTask(name)?.state === "running";
  const show = (
    <Button size="small" onClick={() => navigate(WIZARD_ROUTE, name)}>
      {t("show")}
    </Button>
  );
  return <Banner actions={show}>{t(isRunning ? "beingBuilt" : "notFinished", { name })}</Banner>;
}
