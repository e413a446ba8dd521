import { LayoutGrid, List, Monitor, Plus, SearchX } from "lucide-react";
import { type ReactNode, type RefObject, useDeferredValue, useEffect, useMemo, useRef, useState } from "react";
import { searchMatcher } from "../../common/names/normalize";
import { isRunning } from "../../common/states";
import { useTRPCClient } from "../api/trpc";
import {
  Button,
  EmptyState,
  ErrorState,
  LoadingState,
  Page,
  SearchInput,
  SegmentedControl,
  Select,
  Spacer,
  useOpenDialog,
} from "../components";
import { useFormats, useLabels } from "../i18n";
import { redirect, useAppCommand } from "../layout";
import { useChangePreferences, usePreferences } from "../preferences/use-preferences";
import { DesktopCards } from "./cards";
import { CreateDesktopDialog } from "./create-dialog";
import { DesktopTable } from "./desktop-table";
import { DetailsPane } from "./details";
import { DesktopActionsProvider, type DesktopListControls } from "./list-context";
import styles from "./page.module.css";
import { QuotaButton } from "./quota";
import { SelectionBar } from "./selection-bar";
import { SORT_ORDERS, sortDesktops } from "./sort";
import { useDesktop, useDesktops } from "./use-desktops";
import { useFavourites } from "./use-favourites";

/** The list of desktops. `#/desktops/ID` also opens that desktop's details. */
export function DesktopsPage({ path: [detailsId] }: { path: string[] }): ReactNode {
  return (
    <DesktopActionsProvider>
      <div className={styles.split}>
        <DesktopList />
        <Details id={detailsId} />
      </div>
    </DesktopActionsProvider>
  );
}

function Details({ id }: { id: string | undefined }): ReactNode {
  const desktop = useDesktop(id);
  return desktop && <DetailsPane key={id} desktop={desktop} onClose={() => redirect("desktops")} />;
}

function DesktopList(): ReactNode {
  const t = useLabels("desktops");
  const { compare } = useFormats();
  const client = useTRPCClient();
  const openDialog = useOpenDialog();
  const { items, error } = useDesktops();
  const preferences = usePreferences();
  const change = useChangePreferences();
  const [favourites, setFavourite] = useFavourites();
  const [search, setSearch] = useState("");
  const [selected, setSelected] = useState<ReadonlySet<string>>(new Set());
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const searchBox = useSearchShortcut();

  const sort = SORT_ORDERS.find((each) => each === preferences.sort) ?? "name";
  const sorted = useMemo(
    () => sortDesktops(items ?? [], sort, favourites, compare),
    [items, sort, favourites, compare],
  );
  const matching = useMemo(() => {
    const matches = searchMatcher(search);
    return sorted.filter(({ name, description, ip }) => matches(name, description, ip));
  }, [sorted, search]);
  // The list renders at low priority, so that typing in the search stays responsive.
  const shown = useDeferredValue(matching);
  // Actions apply only to the selected desktops that match the search.
  const chosen = useMemo(() => shown.filter(({ id }) => selected.has(id)), [shown, selected]);
  const controls = useMemo<DesktopListControls>(
    () => ({
      setFavourite,
      showDetails: (id) => redirect("desktops", id),
      select(ids, on) {
        const changed = new Set(ids);
        setSelected((all) => new Set(on ? [...all, ...ids] : [...all].filter((id) => !changed.has(id))));
      },
    }),
    [setFavourite],
  );
  const View = preferences.view === "table" ? DesktopTable : DesktopCards;
  const list = useMemo(
    () =>
      scroller && (
        <View desktops={shown} selected={selected} favourites={favourites} controls={controls} scroller={scroller} />
      ),
    [View, shown, selected, favourites, controls, scroller],
  );

  const newButton = (
    <Button
      variant="primary"
      icon={Plus}
      onClick={() => openDialog((close) => <CreateDesktopDialog onClose={close} />)}
    >
      {t("new")}
    </Button>
  );
  const layouts = [
    { value: "cards", label: t("cards"), icon: LayoutGrid },
    { value: "table", label: t("table"), icon: List },
  ] as const;
  const selectAll =
    chosen.length < shown.length
      ? () =>
          controls.select(
            shown.map(({ id }) => id),
            true,
          )
      : undefined;
  const toolbar = sorted.length > 0 && (
    <>
      <SearchInput ref={searchBox} label={t("search")} value={search} onChange={setSearch} />
      <Spacer />
      <Select
        aria-label={t("sort")}
        options={SORT_ORDERS.map((value) => ({ value, label: t(`sort-${value}`) }))}
        value={sort}
        onChange={(next) => change({ sort: next })}
      />
      <SegmentedControl
        label={t("layout")}
        options={layouts}
        value={preferences.view}
        onChange={(view) => change({ view })}
      />
      {chosen.length > 0 && (
        <SelectionBar desktops={chosen} onSelectAll={selectAll} onClear={() => setSelected(new Set())} />
      )}
    </>
  );
  const content = (): ReactNode => {
    if (!items)
      return error ? <ErrorState error={error} onRetry={() => client.desktops.reconnect.mutate()} /> : <LoadingState />;
    if (items.length === 0)
      return (
        <EmptyState icon={Monitor} title={t("empty")} actions={newButton}>
          {t("emptyHint")}
        </EmptyState>
      );
    if (matching.length > 0) return list;
    return (
      <EmptyState
        icon={SearchX}
        title={t("noMatch", { search })}
        actions={<Button onClick={() => setSearch("")}>{t("clearSearch")}</Button>}
      />
    );
  };
  return (
    <Page
      title={t("title")}
      subtitle={
        items &&
        `${t("count", { count: items.length })} · ${t("runningCount", { count: items.filter(isRunning).length })}`
      }
      actions={
        <>
          {items && <QuotaButton desktops={items} />}
          {items?.length !== 0 && newButton}
        </>
      }
      toolbar={toolbar}
      scrollRef={setScroller}
    >
      {content()}
    </Page>
  );
}

/** Focuses the search box on the menu's Find, and on `/` outside a text field. */
function useSearchShortcut(): RefObject<HTMLInputElement | null> {
  const box = useRef<HTMLInputElement>(null);
  useAppCommand(({ type }) => type === "find" && box.current?.focus());
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const isTyping =
        event.target instanceof Element && event.target.closest("input, textarea, select, [role=dialog], [role=menu]");
      if (event.key !== "/" || isTyping || !box.current?.offsetParent) return;
      event.preventDefault();
      box.current.focus();
    };
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);
  return box;
}
