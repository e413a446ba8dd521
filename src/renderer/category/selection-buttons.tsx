import { ArrowRightLeft, Power, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { type CategoryItem, isTransferable } from "../../common/category";
import { useTRPCClient } from "../api/trpc";
import { Button, useOpenDialog, useToast } from "../components";
import { useBatchToasts } from "../desktops/use-batch-toasts";
import { useRefreshManagerLists } from "../groups/use-groups";
import { useLabels } from "../i18n";
import { TransferDialog } from "./transfer-dialog";

export function SelectionButtons({ items, onDone }: { items: CategoryItem[]; onDone: () => void }): ReactNode {
  const t = useLabels("category");
  const { category } = useTRPCClient();
  const openDialog = useOpenDialog();
  const toast = useToast();
  const showFailures = useBatchToasts();
  const refresh = useRefreshManagerLists();
  const desktops = items.filter(({ kind }) => kind === "desktop");
  const running = desktops.filter(({ state }) => state === "Started");
  const shuttingDown = desktops.filter(({ state }) => state === "Shutting-down");
  const transferable = items.filter(isTransferable);
  const act = async (action: "stop" | "forceStop" | "delete", chosen: CategoryItem[]): Promise<void> => {
    // A failure of the whole call is shown under the page's name, not under thousands of names.
    const named = chosen.length === 1 ? chosen : [{ id: "", name: t("kind-desktop") }];
    const ids = chosen.map(({ id }) => id);
    const call =
      action === "delete"
        ? category.delete.mutate({ ids })
        : category.stop.mutate({ ids, force: action === "forceStop" });
    const { length: count } = await showFailures(named, call);
    if (count > 0) toast({ tone: "success", title: t(action === "delete" ? "deletedCount" : "stopped", { count }) });
    await refresh();
    if (count > 0) onDone();
  };
  const transfer = () => openDialog((close) => <TransferDialog items={transferable} onClose={close} />);
  return (
    <>
      <Button size="small" icon={ArrowRightLeft} disabled={transferable.length === 0} onClick={transfer}>
        {t("transferSelected")}
      </Button>
      {desktops.length > 0 && (
        <>
          <Button size="small" icon={Power} disabled={running.length === 0} onClick={() => act("stop", running)}>
            {t("stop")}
          </Button>
          {shuttingDown.length > 0 && (
            <Button size="small" icon={Power} onClick={() => act("forceStop", shuttingDown)}>
              {t("forceStop")}
            </Button>
          )}
          <Button size="small" icon={Trash2} onClick={() => act("delete", desktops)}>
            {t("delete")}
          </Button>
        </>
      )}
    </>
  );
}
