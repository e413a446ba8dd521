import type { ReactNode } from "react";
import { TextArea, TextField } from "../components";
import { useLabels } from "../i18n";

export interface NameAndDescription {
  name: string;
  description: string;
}

export function NameFields({
  value,
  onChange,
}: {
  value: NameAndDescription;
  onChange: (value: NameAndDescription) => void;
}): ReactNode {
  const t = useLabels("templates");
  return (
    <>
      <TextField
        label={t("name")}
        hint={t("nameHint")}
        required
        maxLength={50}
        value={value.name}
        onChange={(name) => onChange({ ...value, name })}
      />
      <TextArea
        label={t("description")}
        maxLength={255}
        value={value.description}
        onChange={(description) => onChange({ ...value, description })}
      />
    </>
  );
}
