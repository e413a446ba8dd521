import { type ReactNode, Suspense } from "react";
import { useAppInfo } from "../api/app-info";
import { Button, FieldColumns, FlexRow, Page, Section, SelectField, Switch } from "../components";
import { useLabels } from "../i18n";
import { useSetDemo } from "../layout";
import { useFeatures } from "../layout/feature";
import { useChangePreferences, usePreferences } from "../preferences/use-preferences";

/** Each language's name in that language, so that users can find theirs whichever is active. */
const LANGUAGE_NAMES = [
  { value: "ca", label: "Català" },
  { value: "es", label: "Español" },
  { value: "en", label: "English" },
] as const;

export function SettingsPage(): ReactNode {
  const t = useLabels("settings");
  const { name, version, isNative, isDemo } = useAppInfo();
  const preferences = usePreferences();
  const change = useChangePreferences();
  const { setDemo, isPending } = useSetDemo();
  const sections = useFeatures()
    .flatMap(({ settings }) => settings ?? [])
    .sort((a, b) => a.order - b.order);
  const themes = (["system", "light", "dark"] as const).map((value) => ({ value, label: t(value) }));
  return (
    <Page title={t("title")} subtitle={`${name} ${version}`} narrow>
      <Section title={t("appearance")}>
        <FieldColumns>
          <SelectField
            label={t("language")}
            options={[{ value: "system", label: t("system") }, ...LANGUAGE_NAMES]}
            value={preferences.language}
            onChange={(language) => change({ language })}
          />
          <SelectField
            label={t("theme")}
            options={themes}
            value={preferences.theme}
            onChange={(theme) => change({ theme })}
          />
        </FieldColumns>
      </Section>
      {isNative && (
        <Section title={t("window")}>
          <Switch
            label={t("notifications")}
            hint={t("notificationsHint")}
            value={preferences.notifications}
            onChange={(notifications) => change({ notifications })}
          />
          <Switch
            label={t("closeToTray")}
            hint={t("closeToTrayHint")}
            value={preferences.closeToTray}
            onChange={(closeToTray) => change({ closeToTray })}
          />
        </Section>
      )}
      {sections.map(({ order, Component }) => (
        <Suspense key={order}>
          <Component />
        </Suspense>
      ))}
      <Section title={t("demo")} description={t("demoHint")}>
        <FlexRow>
          <Button busy={isPending} onClick={() => setDemo(!isDemo)}>
            {t(isDemo ? "leaveDemo" : "enterDemo")}
          </Button>
        </FlexRow>
      </Section>
    </Page>
  );
}
