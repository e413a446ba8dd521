import { Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { useAppInfo } from "../api/app-info";
import { Badge, DescriptionList, IconButton, Muted, Section, Switch } from "../components";
import { useLabels } from "../i18n";
import { useCan } from "../layout";
import { useAccountActions, useAccountContext } from "./account-context";
import styles from "./sign-in.module.css";

export function AccountSettings(): ReactNode {
  const t = useLabels("signIn");
  const { view } = useAccountContext();
  const can = useCan();
  const { isDemo } = useAppInfo();
  return (
    <Section title={t("account")} description={view.remembered ? undefined : t("forgetEffect")}>
      <DescriptionList
        items={[
          [t("name"), view.user?.name],
          [t("server"), view.host],
        ]}
      />
      {can("create-api-key") && !isDemo && <ApiKeySwitch />}
    </Section>
  );
}

export function SavedServers(): ReactNode {
  const t = useLabels("signIn");
  const { view } = useAccountContext();
  const { isDemo } = useAppInfo();
  const { removeProfile } = useAccountActions();
  if (isDemo || view.profiles.length === 0) return null;
  return (
    <Section title={t("savedServers")}>
      <ul className={styles.profiles}>
        {view.profiles.map(({ profile, host }) => (
          <li key={profile}>
            <span>
              {profile} <Muted>{host}</Muted>
            </span>
            {profile === view.profile && <Badge tone="info">{t("current")}</Badge>}
            <IconButton icon={Trash2} label={t("remove", { profile })} onClick={() => removeProfile(profile)} />
          </li>
        ))}
      </ul>
    </Section>
  );
}

function ApiKeySwitch(): ReactNode {
  const t = useLabels("signIn");
  const { credential } = useAccountContext().view;
  const { switchToApiKey, dropApiKey, isBusy } = useAccountActions();
  return (
    <Switch
      label={t("apiKey")}
      hint={t("apiKeyHint")}
      value={credential !== "session"}
      disabled={isBusy || credential === "environment"}
      onChange={(wanted) => (wanted ? switchToApiKey() : dropApiKey())}
    />
  );
}
