import { SquareTerminal } from "lucide-react";
import type { ReactNode } from "react";
import type { UpdateState } from "../../main/backend/contract";
import { useAppInfo } from "../api/app-info";
import { Banner, Button, FlexRow, Muted, ProgressBar, Section } from "../components";
import { useErrorText, useLabels } from "../i18n";
import { RestartButton } from "./update-banner";
import { useCliInstall, useUpdateAction, useUpdateState } from "./use-updates";

export function UpdateSettings(): ReactNode {
  const t = useLabels("updates");
  const { version } = useAppInfo();
  const state = useUpdateState();
  return (
    <>
      <Section title={t("updates")} description={t("version", { version })}>
        {state && <Status state={state} />}
      </Section>
      <CliInstallSection />
    </>
  );
}

function Status({ state }: { state: UpdateState }): ReactNode {
  const t = useLabels("updates");
  const errorText = useErrorText();
  const { isNative } = useAppInfo();
  const check = useUpdateAction("check");
  if (state.step === "unavailable") return <Muted>{t(isNative ? "unavailable" : "byCommand")}</Muted>;
  if (state.step === "downloading") {
    const label = t("downloading", { version: state.version });
    return (
      <>
        <Muted>{label}</Muted>
        <ProgressBar label={label} fraction={state.fraction} />
      </>
    );
  }
  if (state.step === "ready") {
    return (
      <FlexRow gap={12}>
        <RestartButton />
        <Muted>{t("ready", { version: state.version })}</Muted>
      </FlexRow>
    );
  }
  const failure = state.step === "failed" && errorText(state.error);
  return (
    <>
      {failure && (
        <Banner tone="warning" title={failure.cause}>
          {failure.next}
        </Banner>
      )}
      <FlexRow gap={12}>
        <Button busy={state.step === "checking"} onClick={check.run}>
          {t("check")}
        </Button>
        <span role="status">{state.step === "up-to-date" && <Muted>{t("upToDate")}</Muted>}</span>
      </FlexRow>
    </>
  );
}

function CliInstallSection(): ReactNode {
  const t = useLabels("updates");
  const { status, install } = useCliInstall();
  if (!status) return null;
  return (
    <Section title={t("commandTool")} description={t("commandToolPurpose")}>
      {status.isInstalled ? (
        <Banner tone="success" title={t("installed", { path: status.path })}>
          {!status.isOnPath && t("notOnPath")}
        </Banner>
      ) : (
        <FlexRow>
          <Button icon={SquareTerminal} busy={install.isPending} onClick={install.run}>
            {t("install")}
          </Button>
        </FlexRow>
      )}
    </Section>
  );
}
