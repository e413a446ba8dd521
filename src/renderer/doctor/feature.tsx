import type { ReactNode } from "react";
import { Button, FlexRow, Section } from "../components";
import { useLabels } from "../i18n";
import { type Feature, navigate } from "../layout";
import { DoctorPage } from "./doctor-page";

const ROUTE = "doctor";

export const feature: Feature = {
  pages: [{ route: ROUTE, Component: DoctorPage }],
  settings: [{ order: 50, Component: TroubleshootingSettings }],
};

/** The Troubleshooting section of Settings. It links to the checks, since a browser has no Help menu. */
function TroubleshootingSettings(): ReactNode {
  const t = useLabels("doctor");
  return (
    <Section title={t("troubleshooting")} description={t("troubleshootingHint")}>
      <FlexRow>
        <Button onClick={() => navigate(ROUTE)}>{t("title")}</Button>
      </FlexRow>
    </Section>
  );
}
