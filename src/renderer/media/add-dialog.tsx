import { type ReactNode, useState } from "react";
import { NAME_LENGTH } from "../../common/limits";
import { useTRPCClient } from "../api/trpc";
import { FormDialog, TextField, useDialogMutation, useFormValues } from "../components";
import { useLabels } from "../i18n";
import { segmentsOf } from "../layout/route";
import { NameFields } from "../templates/name-fields";

export function AddMediaDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useLabels("media");
  const [url, setUrl] = useState("");
  const { values, field } = useFormValues({ name: fileStem(url), description: "" });
  const add = useDialogMutation(useTRPCClient().media.add.mutate, { onSuccess: onClose });
  return (
    <FormDialog
      title={t("add")}
      description={t("addExplained")}
      submitLabel={t("download")}
      busy={add.isPending}
      error={add.error}
      onSubmit={() => add.mutate({ url, ...values })}
      onClose={onClose}
    >
      <TextField
        label={t("address")}
        hint={t("addressHint")}
        placeholder="https://"
        inputMode="url"
        required
        value={url}
        onChange={setUrl}
      />
      <NameFields field={field} />
    </FormDialog>
  );
}

/** The name of an address's ISO file, decoded and without its extension. */
function fileStem(url: string): string {
  const [stem = ""] = segmentsOf(/\/([^/?#]+)\.iso(?:$|[?#])/i.exec(url.trim())?.[1] ?? "");
  return [...stem].slice(0, NAME_LENGTH.max).join("");
}
