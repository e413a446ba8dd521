import { useQuery } from "@tanstack/react-query";
import { ArrowRightLeft, RefreshCw, School } from "lucide-react";
import { type ReactNode, useDeferredValue, useMemo, useState } from "react";
import {
  CATEGORY_SORTS,
  type CategoryItemKind,
  type CategorySort,
  filterCategoryItems,
  sortCategoryItems,
  totalBytes,
} from "../../common/category";
import { useTRPC } from "../api/trpc";
import {
  Button,
  EmptyState,
  IconButton,
  Loaded,
  Muted,
  Page,
  SearchInput,
  SegmentedControl,
  Select,
  Spacer,
  useOpenDialog,
  useShowError,
} from "../components";
import { useGroups } from "../groups/use-groups";
import { useFormats, useLabels } from "../i18n";
import { redirect } from "../layout";
import styles from "./category.module.css";
import { ItemTable } from "./item-table";
import { SelectionButtons } from "./selection-buttons";
import { TransferDialog } from "./transfer-dialog";

const KINDS = ["desktop", "template", "class", "media", "trash"] as const;
const UNUSED_DAYS = [30, 90, 180, 365];

/** What the category's users own. The address may end with the id of a group, to show only its members' items. */
export default function CategoryPage({ path: [groupId] }: { path: string[] }): ReactNode {
  const t = useLabels("category");
  const formats = useFormats();
  const openDialog = useOpenDialog();
  const showError = useShowError(t("title"));
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const [kind, setKind] = useState<CategoryItemKind>("desktop");
  const [sort, setSort] = useState<CategorySort>("size");
  const [unused, setUnused] = useState("");
  const [typed, setTyped] = useState("");
  const [selectedIds, setSelectedIds] = useState<ReadonlySet<string>>(new Set());
  const search = useDeferredValue(typed);
  const groups = useGroups().data ?? [];
  const list = useQuery(useTRPC().category.list.queryOptions({ kind }, { staleTime: 0 }));

  const sorted = useMemo(() => sortCategoryItems(list.data ?? [], sort), [list.data, sort]);
  const shown = useMemo(
    () => filterCategoryItems(sorted, { search, groupId, unusedDays: unused ? Number(unused) : undefined }),
    [sorted, search, groupId, unused],
  );
  // What a filter hides is never acted on.
  const selected = shown.filter(({ id }) => selectedIds.has(id));
  const counted = selected.length > 0 ? selected : shown;
  const summary = { count: counted.length, size: formats.bytes(totalBytes(counted)) };

  const toolbar = (
    <>
      <div className={styles.line}>
        <SearchInput label={t("search")} value={typed} onChange={setTyped} />
        <Select
          aria-label={t("group")}
          value={groupId ?? ""}
          options={[
            { value: "", label: t("allGroups") },
            ...groups.map(({ id, name }) => ({ value: id, label: name })),
          ]}
          onChange={(id) => redirect("category", id)}
        />
        <Select
          aria-label={t("lastUsed")}
          value={unused}
          options={[
            { value: "", label: t("anyUse") },
            ...UNUSED_DAYS.map((days) => ({ value: String(days), label: t("unusedFor", { days }) })),
          ]}
          onChange={setUnused}
        />
        <Select
          aria-label={t("sort")}
          value={sort}
          options={CATEGORY_SORTS.map((value) => ({ value, label: t(`sort-${value}`) }))}
          onChange={setSort}
        />
      </div>
      <div className={styles.line}>
        <SegmentedControl
          label={t("kind")}
          value={kind}
          options={KINDS.map((value) => ({ value, label: t(`kind-${value}`) }))}
          onChange={setKind}
        />
        <Spacer />
        <span role="status">
          {list.data && <Muted>{t(selected.length > 0 ? "selected" : "total", summary)}</Muted>}
        </span>
        {selected.length > 0 && <SelectionButtons items={selected} onDone={() => setSelectedIds(new Set())} />}
      </div>
    </>
  );
  const actions = (
    <>
      <IconButton
        icon={RefreshCw}
        label={t("refresh")}
        onClick={() => list.refetch({ throwOnError: true }).catch(showError)}
      />
      <Button
        variant="primary"
        icon={ArrowRightLeft}
        onClick={() => openDialog((close) => <TransferDialog onClose={close} />)}
      >
        {t("transferAll")}
      </Button>
    </>
  );
  return (
    <Page title={t("title")} subtitle={t("subtitle")} toolbar={toolbar} actions={actions} scrollRef={setScroller}>
      <Loaded query={list}>
        {(all) =>
          shown.length === 0 ? (
            <EmptyState icon={School} title={t(all.length === 0 ? "empty" : "noMatch")} />
          ) : (
            scroller && <ItemTable {...{ kind, scroller, selectedIds }} items={shown} onSelect={setSelectedIds} />
          )
        }
      </Loaded>
    </Page>
  );
}
