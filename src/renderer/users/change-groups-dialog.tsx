import { type ReactNode, useState } from "react";
import type { Group } from "../../common/users";
import { useTRPCClient } from "../api/trpc";
import { FormDialog, RadioCards, useDialogMutation } from "../components";
import { useRefreshManagerLists } from "../groups/use-groups";
import { useLabels } from "../i18n";
import { GroupField } from "./user-fields";

type Change = "addGroups" | "removeGroups" | "group";

interface ChangeGroupsDialogProps {
  ids: string[];
  groups: Group[];
  onClose: () => void;
}

/** Adds a secondary group to several users, removes one, or moves them. */
export function ChangeGroupsDialog({ ids, groups, onClose }: ChangeGroupsDialogProps): ReactNode {
  const t = useLabels("users");
  const refresh = useRefreshManagerLists();
  const [change, setChange] = useState<Change>("addGroups");
  const [id, setId] = useState("");
  const edit = useDialogMutation(useTRPCClient().users.edit.mutate, {
    onSuccess: onClose,
    onSettled: () => void refresh(),
  });
  const options = [
    { value: "addGroups", label: t("addSecondary"), hint: t("secondaryHint") },
    { value: "removeGroups", label: t("removeSecondary") },
    { value: "group", label: t("move"), hint: t("moveWarning") },
  ] as const;
  return (
    <FormDialog
      title={t("changeGroupsTitle", { count: ids.length })}
      submitLabel={t("save")}
      busy={edit.isPending}
      error={edit.error}
      onSubmit={() => edit.mutate({ selection: { ids }, [change]: change === "group" ? { id } : [{ id }] })}
      onClose={onClose}
    >
      <GroupField groups={groups} value={id} onChange={setId} />
      <RadioCards<Change> label={t("change")} options={options} value={change} onChange={setChange} />
    </FormDialog>
  );
}
