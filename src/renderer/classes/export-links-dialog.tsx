import { type ReactNode, useState } from "react";
import type { Inputs, Outputs } from "../../main/backend/contract";
import { useTRPCClient } from "../api/trpc";
import { Checkbox, download, FormDialog, SelectField, useDialogMutation, useToast } from "../components";
import { useLabels, useLanguage } from "../i18n";
import type { ClassDialogProps } from "./people-dialogs";

type Separator = Inputs["classes"]["exportLinks"]["separator"];

export function ExportLinksDialog({ schoolClass: { id, name }, onClose }: ClassDialogProps): ReactNode {
  const t = useLabels("classes");
  const toast = useToast();
  const [separator, setSeparator] = useState<Separator>(useLanguage() === "en" ? "," : ";");
  const [renew, setRenew] = useState(false);
  const onSuccess = (result: Outputs["classes"]["exportLinks"]): void => {
    if (!result) return;
    if (result.csv !== null) download(result.fileName, result.csv, "text/csv");
    toast({ tone: "success", title: t("exported", { file: result.fileName }) });
    onClose();
  };
  const exporting = useDialogMutation(useTRPCClient().classes.exportLinks.mutate, { onSuccess });
  const options = [
    { value: ";", label: t("semicolon") },
    { value: ",", label: t("comma") },
  ] as const;
  return (
    <FormDialog
      title={`${t("links")}: ${name}`}
      description={t("linksHint")}
      submitLabel={t("export")}
      busy={exporting.isPending}
      error={exporting.error}
      onSubmit={() => exporting.mutate({ id, separator, renew })}
      onClose={onClose}
    >
      <SelectField<Separator> label={t("separator")} options={options} value={separator} onChange={setSeparator} />
      <Checkbox label={t("renew")} value={renew} onChange={setRenew} />
    </FormDialog>
  );
}
