import { FileSpreadsheet } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { MAX_SPREADSHEET_BYTES } from "../../common/limits";
import type { Inputs } from "../../main/backend/contract";
import { Button, FieldGroup, FlexRow, readBase64, useShowError } from "../components";
import { useLabels } from "../i18n";

export type ChosenFile = Inputs["users"]["readPasswordSheet"];

interface SpreadsheetFieldProps {
  label: string;
  fileName: string | undefined;
  disabled?: boolean;
  onChoose: (file: ChosenFile) => void;
}

/** A button that chooses a spreadsheet and reads its content, with the name of the chosen file. */
export function SpreadsheetField({ label, fileName, disabled, onChoose }: SpreadsheetFieldProps): ReactNode {
  const t = useLabels("userImport");
  const showError = useShowError(label);
  const input = useRef<HTMLInputElement>(null);
  return (
    <FieldGroup label={label}>
      <FlexRow>
        <Button icon={FileSpreadsheet} disabled={disabled} onClick={() => input.current?.click()}>
          {t("chooseFile")}
        </Button>
        {fileName}
      </FlexRow>
      <input
        ref={input}
        hidden
        type="file"
        accept=".csv,.tsv,.txt,.xlsx"
        aria-label={label}
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file)
            readBase64(file, MAX_SPREADSHEET_BYTES).then((base64) => onChoose({ name: file.name, base64 }), showError);
          // The value is cleared so that the same file can be chosen again after it is corrected.
          target.value = "";
        }}
      />
    </FieldGroup>
  );
}
