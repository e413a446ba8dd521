import { ArrowLeft } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton, Loaded, Page, Stack } from "../components";
import { useLabels } from "../i18n";
import { navigate } from "../layout";
import { BuildView } from "./build-view";
import { UnfinishedBuilds } from "./unfinished-builds";
import { useWizardDefaults } from "./use-builds";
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
  return (
    <Stack>
      <UnfinishedBuilds />
      <Loaded query={defaults}>{(loaded) => <WizardForm defaults={loaded} />}</Loaded>
    </Stack>
  );
}
