import { KeyRound, Pencil, Trash2, UserCheck, Users, UserX } from "lucide-react";
import type { ManagedUser } from "../../common/users";
import { useTRPCClient } from "../api/trpc";
import { type MenuItem, useOpenDialog, useToast } from "../components";
import { useBatchToasts } from "../desktops/use-batch-toasts";
import { useRefreshManagerLists } from "../groups/use-groups";
import { useLabels } from "../i18n";
import { useCan } from "../layout";
import { ChangeGroupsDialog } from "./change-groups-dialog";
import { ResetPasswordDialog } from "./password-dialogs";
import type { UserList } from "./use-users";
import { EditUserDialog } from "./user-dialogs";

type UserPermission = "edit-user" | "disable-user" | "delete-user" | "reset-password";

interface UserActions {
  /** The groups of a row's menu. */
  forOne(user: ManagedUser): MenuItem[][];
  forMany(users: ManagedUser[]): MenuItem[];
}

/** The actions on users. Each leaves out the users to whom it may not be done, and is not offered if none is left. */
export function useUserActions(list: UserList): UserActions {
  const t = useLabels("users");
  const can = useCan();
  const client = useTRPCClient().users;
  const openDialog = useOpenDialog();
  const toast = useToast();
  const showFailures = useBatchToasts();
  const refresh = useRefreshManagerLists();

  const offer = (
    users: ManagedUser[],
    permission: UserPermission,
    item: Omit<MenuItem, "run">,
    run: (allowed: ManagedUser[]) => unknown,
  ): MenuItem[] => {
    const allowed = users.filter(({ id, role, provider }) =>
      can(permission, { role, provider, isSelf: id === list.selfId }),
    );
    return allowed.length > 0 ? [{ ...item, run: () => run(allowed) }] : [];
  };
  const idsOf = (users: ManagedUser[]): { ids: string[] } => ({ ids: users.map(({ id }) => id) });
  const setActive = (users: ManagedUser[], active: boolean): MenuItem[] => {
    const id = active ? "enable" : "disable";
    const others = users.filter((user) => user.active !== active);
    return offer(others, "disable-user", { id, label: t(id), icon: active ? UserCheck : UserX }, async (allowed) => {
      await showFailures(allowed, client.setActive.mutate({ selection: idsOf(allowed), active }));
      await refresh();
    });
  };
  const removals = (users: ManagedUser[]): MenuItem[] => [
    ...setActive(users, false),
    ...setActive(users, true),
    ...offer(
      users,
      "delete-user",
      { id: "delete", label: t("delete"), icon: Trash2, danger: true },
      async (allowed) => {
        const { length: count } = await showFailures(allowed, client.delete.mutate(idsOf(allowed)));
        if (count > 0) toast({ tone: "success", title: t("deleted", { count }) });
        await refresh();
      },
    ),
  ];
  return {
    forOne: (user) => [
      [
        ...offer([user], "edit-user", { id: "edit", label: t("edit"), icon: Pencil }, () =>
          openDialog((close) => <EditUserDialog user={user} list={list} onClose={close} />),
        ),
        ...offer([user], "reset-password", { id: "password", label: t("resetPassword"), icon: KeyRound }, () =>
          openDialog((close) => <ResetPasswordDialog user={user} list={list} onClose={close} />),
        ),
      ],
      removals([user]),
    ],
    forMany: (users) => [
      ...offer(users, "edit-user", { id: "groups", label: t("changeGroups"), icon: Users }, (allowed) =>
        openDialog((close) => <ChangeGroupsDialog {...idsOf(allowed)} groups={list.groups} onClose={close} />),
      ),
      ...removals(users),
    ],
  };
}
