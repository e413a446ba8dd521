import { Gauge, KeyRound, Monitor, Trash2, UserCheck, Users, UserX } from "lucide-react";
import type { GroupSummary, QuotaScope } from "../../common/groups";
import { useTRPCClient } from "../api/trpc";
import { type MenuItem, useOpenDialog, useShowErrorAbout, useToast } from "../components";
import { useBatchToasts } from "../desktops/use-batch-toasts";
import { useLabels } from "../i18n";
import { navigate, useCan } from "../layout";
import { CodesDialog } from "./codes-dialog";
import { QuotaDialog } from "./quota-dialog";
import { useRefreshManagerLists } from "./use-groups";

/** Returns a function that gives the items of a group's menu. */
export function useGroupMenu(): (group: GroupSummary) => MenuItem[][] {
  const t = useLabels("groups");
  const { groups } = useTRPCClient();
  const can = useCan();
  const openDialog = useOpenDialog();
  const toast = useToast();
  const showFailures = useBatchToasts();
  const showErrorAbout = useShowErrorAbout();
  const refresh = useRefreshManagerLists();

  return (group) => {
    const { id, name, members, disabled } = group;
    const setActive = async (active: boolean): Promise<void> => {
      const { length: count } = await showFailures([group], groups.setActive.mutate({ group: { id }, active }));
      if (count > 0) toast({ tone: "success", title: t(active ? "enabled" : "disabled", { name, count }) });
      await refresh();
    };
    const remove = (): Promise<unknown> =>
      groups.delete
        .mutate({ group: { id } })
        .then(() => toast({ tone: "success", title: t("deleted", { name }) }), showErrorAbout(name))
        .then(refresh);
    const openCodes = () => openDialog((close) => <CodesDialog group={group} onClose={close} />);
    const openQuota = (scope: QuotaScope) => () =>
      openDialog((close) => <QuotaDialog group={group} scope={scope} onClose={close} />);
    return [
      [
        { id: "members", label: t("showMembers"), icon: Users, run: () => navigate("users", id) },
        { id: "desktops", label: t("showDesktops"), icon: Monitor, run: () => navigate("category", id) },
      ],
      [
        { id: "codes", label: t("codes"), icon: KeyRound, run: openCodes },
        { id: "quota", label: t("editQuota"), icon: Gauge, run: openQuota("quota") },
        { id: "limits", label: t("editLimits"), icon: Gauge, run: openQuota("limits") },
      ],
      [
        ...(disabled > 0 ? [{ id: "enable", label: t("enable"), icon: UserCheck, run: () => setActive(true) }] : []),
        ...(disabled < members
          ? [{ id: "disable", label: t("disable"), icon: UserX, run: () => setActive(false) }]
          : []),
        ...(can("delete-group", group)
          ? [{ id: "delete", label: t("delete"), icon: Trash2, danger: true, run: remove }]
          : []),
      ],
    ];
  };
}
