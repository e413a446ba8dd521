import { type ReactNode, useState } from "react";
import { Checkbox, FormDialog, PathField } from "../components";
import { useLabels } from "../i18n";

interface FileChoice {
  path: string;
  start: boolean;
}

interface FileDialogProps extends FileChoice {
  onRun(choice: FileChoice): void;
  onClose(): void;
}

export function FileDialog({ onRun, onClose, ...initial }: FileDialogProps): ReactNode {
  const t = useLabels("checks");
  const [path, setPath] = useState(initial.path);
  const [start, setStart] = useState(initial.start);
  const submit = (): void => {
    onRun({ path, start });
    onClose();
  };
  return (
    <FormDialog title={t("title")} submitLabel={t("run")} onSubmit={submit} onClose={onClose}>
      <PathField label={t("file")} kinds={["file"]} required value={path} onChange={setPath} />
      <Checkbox label={t("start")} value={start} onChange={setStart} />
    </FormDialog>
  );
}
