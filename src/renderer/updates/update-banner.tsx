import { RefreshCw } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Banner, Button, FlexRow } from "../components";
import { useLabels } from "../i18n";
import { useUpdateAction, useUpdateState } from "./use-updates";

/** A banner that offers to restart, once an update has been downloaded and verified. */
export function UpdateBanner(): ReactNode {
  const t = useLabels("updates");
  const state = useUpdateState();
  const [postponed, setPostponed] = useState<string>();
  if (state?.step !== "ready" || state.version === postponed) return null;
  const actions = (
    <FlexRow>
      <Button size="small" variant="ghost" onClick={() => setPostponed(state.version)}>
        {t("later")}
      </Button>
      <RestartButton size="small" />
    </FlexRow>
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
