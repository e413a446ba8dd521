import type { ReactNode } from "react";
import { DESCRIPTION_LIMITS, type FieldBinding, NAME_LIMITS, TextArea, TextField } from "../components";
import { useLabels } from "../i18n";

/** The name and description fields of a template or media. */
export function NameFields({ field }: { field: (key: "name" | "description") => FieldBinding<string> }): ReactNode {
  const t = useLabels("templates");
  return (
    <>
      <TextField label={t("name")} hint={t("nameHint")} required maxLength={NAME_LIMITS.maxLength} {...field("name")} />
      <TextArea label={t("description")} {...DESCRIPTION_LIMITS} {...field("description")} />
    </>
  );
}
