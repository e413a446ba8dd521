import { type ReactNode, useState } from "react";
import { FormDialog, TextField, useDialogMutation } from "../components";
import { useLabels } from "../i18n";

export type SaveName = (name: string, options: { signal: AbortSignal }) => Promise<unknown>;

interface NameDialogProps {
  title: string;
  submitLabel: string;
  initial?: string;
  taken: string[];
  save: SaveName;
  onClose: () => void;
}

export function NameDialog({ initial = "", taken, save, onClose, ...dialog }: NameDialogProps): ReactNode {
  const t = useLabels("files");
  const [typed, setTyped] = useState(initial);
  const saving = useDialogMutation(save, { onSuccess: onClose });
  const name = typed.trim();
  const isNew = name !== "" && name !== initial;
  const problem = /\/|^\.\.?$/.test(name)
    ? t("nameInvalid")
    : isNew && taken.includes(name)
      ? t("nameTaken")
      : undefined;
  return (
    <FormDialog
      {...dialog}
      canSubmit={isNew && !problem}
      busy={saving.isPending}
      error={saving.error}
      onSubmit={() => saving.mutate(name)}
      onClose={onClose}
    >
      <TextField label={t("name")} value={typed} onChange={setTyped} error={problem} maxLength={255} />
    </FormDialog>
  );
}
