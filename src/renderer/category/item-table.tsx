import type { ReactNode } from "react";
import type { CategoryItem, CategoryItemKind } from "../../common/category";
import { Checkbox, DataTable, type DataTableColumn, Muted, StateBadge } from "../components";
import { useVirtualRows } from "../desktops/use-virtual-rows";
import { useFormats, useLabels } from "../i18n";
import styles from "./category.module.css";

const ROW_HEIGHT = 48;

interface ItemTableProps {
  kind: CategoryItemKind;
  items: CategoryItem[];
  scroller: HTMLElement;
  selectedIds: ReadonlySet<string>;
  onSelect: (ids: ReadonlySet<string>) => void;
}

export function ItemTable({ kind, items, scroller, selectedIds, onSelect }: ItemTableProps): ReactNode {
  const t = useLabels("category");
  const formats = useFormats();
  const { first, end, ...skipped } = useVirtualRows(scroller, items.length, ROW_HEIGHT);
  const checkbox = (label: string, chosen: CategoryItem[]): ReactNode => {
    const select = (on: boolean): void => {
      const ids = new Set(selectedIds);
      for (const { id } of chosen) ids[on ? "add" : "delete"](id);
      onSelect(ids);
    };
    return (
      <Checkbox labelHidden label={label} value={chosen.every(({ id }) => selectedIds.has(id))} onChange={select} />
    );
  };
  const columns: (DataTableColumn<CategoryItem> | false)[] = [
    kind !== "trash" && {
      header: t("selection"),
      kind: "select",
      headerCell: checkbox(t("selectAll"), items),
      cell: (item) => checkbox(t("select", { name: item.name, owner: item.owner.name }), [item]),
    },
    { header: t("name"), kind: "grow", cell: ({ name }) => name },
    {
      header: t("owner"),
      cell: ({ owner }) => (
        <div className={styles.short} title={`${owner.name} (${owner.username})`}>
          {owner.name} <Muted>{owner.username}</Muted>
        </div>
      ),
    },
    { header: t("group"), cell: ({ group }) => <div className={styles.short}>{group.name}</div> },
    kind === "desktop" && { header: t("state"), cell: ({ state }) => state && <StateBadge state={state} /> },
    { header: t("size"), cell: ({ sizeBytes }) => sizeBytes !== null && formats.bytes(sizeBytes) },
    {
      header: t(kind === "trash" ? "deleted" : "lastUsed"),
      cell: ({ lastUsedAt }) => lastUsedAt && formats.when(lastUsedAt),
    },
  ];
  return (
    <DataTable
      label={t(`kind-${kind}`)}
      columns={columns.filter((column) => column !== false)}
      rows={items.slice(first, end)}
      skipped={skipped}
      isSelected={({ id }) => selectedIds.has(id)}
    />
  );
}
