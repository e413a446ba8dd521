import { type ReactNode, useState } from "react";
import { ASSIGNABLE_ROLES, MAX_USERNAME_LENGTH, type ManagedUser } from "../../common/users";
import { useTRPCClient } from "../api/trpc";
import { Banner, Button, FormDialog, TextField, useDialogMutation, useFormValues } from "../components";
import { useRefreshManagerLists } from "../groups/use-groups";
import { useLabels } from "../i18n";
import { useCan } from "../layout";
import { NewPasswordDialog } from "./password-dialogs";
import type { UserList } from "./use-users";
import { UserFields, type UserValues } from "./user-fields";

interface UserDialogProps {
  list: UserList;
  onClose: () => void;
}

const toRefs = (ids: string[]): { id: string }[] => ids.map((id) => ({ id }));

export function CreateUserDialog({ list, groupId, onClose }: UserDialogProps & { groupId: string }): ReactNode {
  const t = useLabels("users");
  const refresh = useRefreshManagerLists();
  const [username, setUsername] = useState("");
  const form = useFormValues<UserValues>({ name: "", email: "", role: "user", groupId, secondaryGroupIds: [] });
  const create = useDialogMutation(useTRPCClient().users.create.mutate, { onSettled: () => void refresh() });
  const submit = (): void => {
    const { groupId: id, secondaryGroupIds, ...fields } = form.values;
    create.mutate({ username, ...fields, group: { id }, secondaryGroups: toRefs(secondaryGroupIds) });
  };
  if (create.data) return <NewPasswordDialog slip={create.data} list={list} onClose={onClose} />;
  return (
    <FormDialog
      title={t("new")}
      description={t("createExplained")}
      submitLabel={t("create")}
      busy={create.isPending}
      error={create.error}
      onSubmit={submit}
      onClose={onClose}
    >
      <TextField
        label={t("username")}
        required
        maxLength={MAX_USERNAME_LENGTH}
        value={username}
        onChange={setUsername}
      />
      <UserFields form={form} groups={list.groups} hasRole />
    </FormDialog>
  );
}

export function EditUserDialog({ user, list, onClose }: UserDialogProps & { user: ManagedUser }): ReactNode {
  const t = useLabels("users");
  const can = useCan();
  const refresh = useRefreshManagerLists();
  const role = ASSIGNABLE_ROLES.find((each) => each === user.role);
  const form = useFormValues<UserValues>({ ...user, email: user.email ?? "", role: role ?? "user" });
  const { values, edited, field } = form;
  const edit = useDialogMutation(useTRPCClient().users.edit.mutate, {
    onSuccess: onClose,
    onSettled: () => void refresh(),
  });
  const isMoved = values.groupId !== user.groupId;
  const addInstead = (): void => {
    field("secondaryGroupIds").onChange([...new Set([...values.secondaryGroupIds, values.groupId])]);
    field("groupId").onChange(user.groupId);
  };
  const submit = (): void =>
    edit.mutate({
      selection: { ids: [user.id] },
      name: edited.name,
      email: edited.email,
      role: edited.role,
      group: isMoved ? { id: values.groupId } : undefined,
      addGroups: toRefs(values.secondaryGroupIds.filter((id) => !user.secondaryGroupIds.includes(id))),
      removeGroups: toRefs(user.secondaryGroupIds.filter((id) => !values.secondaryGroupIds.includes(id))),
    });
  const hasRole = role !== undefined && can("change-role", { ...user, isSelf: user.id === list.selfId });
  const insteadButton = (
    <Button size="small" onClick={addInstead}>
      {t("secondaryInstead")}
    </Button>
  );
  return (
    <FormDialog
      title={t("editTitle", { name: user.username })}
      description={t("editExplained")}
      submitLabel={t("save")}
      busy={edit.isPending}
      error={edit.error}
      onSubmit={submit}
      onClose={onClose}
    >
      <UserFields form={form} groups={list.groups} hasRole={hasRole}>
        {isMoved && (
          <Banner tone="warning" actions={insteadButton}>
            {t("moveWarning")}
          </Banner>
        )}
      </UserFields>
    </FormDialog>
  );
}
