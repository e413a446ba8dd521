import { useQuery } from "@tanstack/react-query";
import { Trash2, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import type { TrashEntry } from "../../main/backend/contract";
import { POLLED } from "../api/polled";
import { useTRPC, useTRPCClient } from "../api/trpc";
import { Button, DataTable, type DataTableColumn, EmptyState, IconButton, Loaded, Page, useToast } from "../components";
import { useBatchToasts } from "../desktops/use-batch-toasts";
import { useFormats, useLabels } from "../i18n";

const KINDS = ["desktop", "template", "deployment", "group", "bulk"] as const;

export function TrashPage(): ReactNode {
  const t = useLabels("trash");
  const formats = useFormats();
  const toast = useToast();
  const showFailures = useBatchToasts();
  const { trash } = useTRPCClient().desktops;
  // Server 16 caches the list for 30 s, so the read that follows its event can still be the old one.
  const list = useQuery(useTRPC().desktops.trash.list.queryOptions(undefined, POLLED));
  const takeOut = async (how: "restore" | "purge", entries: TrashEntry[]): Promise<void> => {
    const done = await showFailures(entries, trash[how].mutate({ ids: entries.map(({ id }) => id) }));
    if (how === "restore") for (const { name } of done) toast({ tone: "success", title: t("restored", { name }) });
    await list.refetch();
  };
  const kindOf = ({ kind }: TrashEntry): string => {
    const known = KINDS.find((each) => each === kind);
    return known ? t(known) : kind;
  };
  const columns: DataTableColumn<TrashEntry>[] = [
    { header: t("name"), kind: "grow", cell: ({ name }) => name },
    { header: t("kind"), cell: kindOf },
    { header: t("deleted"), cell: ({ deletedAt }) => deletedAt && formats.when(deletedAt) },
    { header: t("size"), cell: ({ sizeBytes }) => sizeBytes !== null && formats.bytes(sizeBytes) },
    {
      header: t("actions"),
      kind: "actions",
      cell: (entry) => (
        <>
          <Button size="small" icon={Undo2} onClick={() => takeOut("restore", [entry])}>
            {t("restore")}
          </Button>
          <IconButton size="small" icon={Trash2} label={t("purge")} onClick={() => takeOut("purge", [entry])} />
        </>
      ),
    },
  ];
  const entries = list.data ?? [];
  const empty = (
    <EmptyState icon={Trash2} title={t("empty")}>
      {t("emptyHint")}
    </EmptyState>
  );
  return (
    <Page
      title={t("title")}
      subtitle={t("subtitle")}
      actions={entries.length > 0 && <Button onClick={() => takeOut("purge", entries)}>{t("purgeAll")}</Button>}
    >
      <Loaded query={list}>
        {(rows) => (rows.length > 0 ? <DataTable label={t("title")} columns={columns} rows={rows} /> : empty)}
      </Loaded>
    </Page>
  );
}
