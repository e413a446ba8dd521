import { RefreshCw } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Banner, Button, Row } from "../components";
import { useLabels } from "../i18n";
import { useUpdateAction, useUpdateState } from "./use-updates";

/** Shows only once an update has been downloaded and checked. */
export function UpdateBanner(): ReactNode {
  const t = useLabels("updates");
  const state = useUpdateState();
  const [putOff, setPutOff] = useState<string>();
  if (state?.step !== "ready" || state.version === putOff) return null;
  const actions = (
    <Row>
      <Button size="small" variant="ghost" onClick={() => setPutOff(state.version)}>
        {t("later")}
      </Button>
      <RestartButton size="small" />
    </Row>
  );
  return <Banner icon={RefreshCw} title={t("ready", { version: state.version })} actions={actions} />;
}

export function RestartButton({ size }: { size?: "small" }): ReactNode {
  const t = useLabels("updates");
  const restart = useUpdateAction("restart");
  return (
    <Button size={size} busy={restart.isPending} onClick={restart.run}>
      {t("restart")}
    </Button>
  );
}
