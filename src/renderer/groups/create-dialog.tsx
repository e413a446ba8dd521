import type { ReactNode } from "react";
import { MAX_GROUP_NAME_LENGTH } from "../../common/groups";
import { useTRPCClient } from "../api/trpc";
import { DESCRIPTION_LIMITS, FormDialog, TextField, useDialogMutation, useFormValues } from "../components";
import { useLabels } from "../i18n";
import { useRefreshManagerLists } from "./use-groups";

export function CreateGroupDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useLabels("groups");
  const refresh = useRefreshManagerLists();
  const { values, field } = useFormValues({ name: "", description: "" });
  const create = useDialogMutation(useTRPCClient().groups.create.mutate, { onSuccess: () => refresh().then(onClose) });
  return (
    <FormDialog
      title={t("newGroup")}
      submitLabel={t("create")}
      busy={create.isPending}
      error={create.error}
      onSubmit={() => create.mutate(values)}
      onClose={onClose}
    >
      <TextField label={t("name")} required maxLength={MAX_GROUP_NAME_LENGTH} {...field("name")} />
      <TextField label={t("description")} {...DESCRIPTION_LIMITS} {...field("description")} />
    </FormDialog>
  );
}
