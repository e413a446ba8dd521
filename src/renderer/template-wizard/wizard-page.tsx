import { ArrowLeft } from "lucide-react";
import type { ReactNode } from "react";
import { Banner, Button, IconButton, Loaded, Page, Stack } from "../components";
import { useLabels } from "../i18n";
import { navigate } from "../layout";
import { BuildView } from "./build-view";
import { WIZARD_ROUTE } from "./route";
import { useBuildTask, useUnfinishedBuilds, useWizardDefaults } from "./use-builds";
import { WizardForm } from "./wizard-form";

export function WizardPage({ path: [name] }: { path: string[] }): ReactNode {
  const t = useLabels("templateWizard");
  const back = <IconButton icon={ArrowLeft} label={t("toTemplates")} onClick={() => navigate("templates")} />;
  return (
    <Page title={t("title")} subtitle={name} lead={back} narrow>
      {name === undefined ? <NewBuild /> : <BuildView key={name} name={name} />}
    </Page>
  );
}

function NewBuild(): ReactNode {
  const defaults = useWizardDefaults();
  const unfinished = useUnfinishedBuilds().data ?? [];
  return (
    <Stack>
      {unfinished.map(({ name }) => (
        <UnfinishedBanner key={name} name={name} />
      ))}
      <Loaded query={defaults}>{(loaded) => <WizardForm defaults={loaded} />}</Loaded>
    </Stack>
  );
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
