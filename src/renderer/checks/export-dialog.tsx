import { type ReactNode, useState } from "react";
import type { CheckReport } from "../../common/checks";
import type { Outputs } from "../../main/backend/contract";
import { useTRPCClient } from "../api/trpc";
import { Checkbox, download, FormDialog, SelectField, useDialogMutation, useToast } from "../components";
import { useLabels, useLanguage } from "../i18n";

const KINDS = ["csv", "html"] as const;
type Kind = (typeof KINDS)[number];

interface ExportDialogProps {
  report: CheckReport;
  classId: string;
  onClose(): void;
}

export function ExportDialog({ report, classId, onClose }: ExportDialogProps): ReactNode {
  const t = useLabels("checks");
  const language = useLanguage();
  const toast = useToast();
  const [kind, setKind] = useState<Kind>("csv");
  const [makeLinks, setMakeLinks] = useState(false);
  const lacksEmails = kind === "csv" && report.students.every(({ email }) => !email);
  const onSuccess = (result: Outputs["checks"]["export"]): void => {
    if (!result) return;
    if (result.content !== null) download(result.fileName, result.content, `text/${kind}`);
    toast({ tone: "success", title: t("exported", { file: result.fileName }) });
    onClose();
  };
  const exporting = useDialogMutation(useTRPCClient().checks.export.mutate, { onSuccess });
  return (
    <FormDialog
      title={`${t("export")}: ${report.title}`}
      submitLabel={t("export")}
      busy={exporting.isPending}
      error={exporting.error}
      onSubmit={() =>
        exporting.mutate({ report, kind, language, makeLinksIn: lacksEmails && makeLinks ? classId : undefined })
      }
      onClose={onClose}
    >
      <SelectField<Kind>
        label={t("format")}
        options={KINDS.map((value) => ({ value, label: t(value) }))}
        value={kind}
        onChange={setKind}
      />
      {lacksEmails && (
        <Checkbox label={t("makeLinks")} hint={t("makeLinksHint")} value={makeLinks} onChange={setMakeLinks} />
      )}
    </FormDialog>
  );
}
