import type { ReactNode } from "react";
import { FieldColumns, Section, SelectField, Switch } from "../components";
import { useLabels } from "../i18n";
import { useChangePreferences, usePreferences } from "../preferences/use-preferences";

const SIZES = [11, 12, 13, 14, 16, 18, 20, 24, 32].map((size) => ({ value: String(size), label: `${size} px` }));

export function TerminalSettings(): ReactNode {
  const t = useLabels("terminal");
  const { terminalFontSize, terminalScreenReader } = usePreferences();
  const change = useChangePreferences();
  return (
    <Section title={t("terminal")}>
      <FieldColumns>
        <SelectField
          label={t("fontSize")}
          options={SIZES}
          value={String(terminalFontSize)}
          onChange={(size) => change({ terminalFontSize: Number(size) })}
        />
      </FieldColumns>
      <Switch
        label={t("screenReader")}
        hint={t("screenReaderHint")}
        value={terminalScreenReader}
        onChange={(wanted) => change({ terminalScreenReader: wanted })}
      />
    </Section>
  );
}
