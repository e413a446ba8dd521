import { RefreshCw, Stethoscope } from "lucide-react";
import type { ReactNode } from "react";
import { Button, Dialog, Loaded, LoadingState, Page, useOpenDialog } from "../components";
import { useLabels } from "../i18n";
import { CheckResults } from "./results";
import { useChecks } from "./use-checks";

export function DoctorPage(): ReactNode {
  const t = useLabels("doctor");
  const checks = useChecks();
  const again = (
    <Button variant="primary" icon={RefreshCw} busy={checks.isFetching} onClick={() => void checks.refetch()}>
      {t("again")}
    </Button>
  );
  return (
    <Page title={t("title")} actions={again} narrow>
      <Checks checks={checks} />
    </Page>
  );
}

/** A button that opens the checks in a dialog. It is for the sign-in screen, which has no pages. */
export function DoctorButton(): ReactNode {
  const t = useLabels("doctor");
  const openDialog = useOpenDialog();
  return (
    <Button variant="ghost" icon={Stethoscope} onClick={() => openDialog((close) => <DoctorDialog onClose={close} />)}>
      {t("title")}
    </Button>
  );
}

function DoctorDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useLabels("doctor");
  const checks = useChecks();
  return (
    <Dialog title={t("title")} wide onClose={onClose}>
      <Checks checks={checks} />
    </Dialog>
  );
}

function Checks({ checks }: { checks: ReturnType<typeof useChecks> }): ReactNode {
  const t = useLabels("doctor");
  if (checks.isPending) return <LoadingState label={t("checking")} />;
  return <Loaded query={checks}>{(found) => <CheckResults checks={found} />}</Loaded>;
}
