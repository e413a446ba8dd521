import { Disc3, Plus, RefreshCw, SearchX } from "lucide-react";
import { type ReactNode, useState } from "react";
import { searchMatcher } from "../../common/names/normalize";
import type { Media } from "../../main/backend/contract";
import {
  Button,
  EmptyState,
  ErrorState,
  IconButton,
  LoadingState,
  Page,
  SearchInput,
  Spacer,
  useOpenDialog,
} from "../components";
import { useFormats, useLabels } from "../i18n";
import { AddMediaDialog } from "./add-dialog";
import { MediaTable } from "./media-table";
import { useMedia } from "./use-media";

export function MediaPage(): ReactNode {
  const t = useLabels("media");
  const openDialog = useOpenDialog();
  const { items, error, refresh, isRefreshing } = useMedia();
  const [term, setTerm] = useState("");

  const add = (
    <Button variant="primary" icon={Plus} onClick={() => openDialog((close) => <AddMediaDialog onClose={close} />)}>
      {t("add")}
    </Button>
  );
  const toolbar = (
    <>
      <SearchInput label={t("search")} value={term} onChange={setTerm} />
      <Spacer />
      <IconButton icon={RefreshCw} label={t("refresh")} busy={isRefreshing} onClick={refresh} />
    </>
  );
  const pending = error ? <ErrorState error={error} onRetry={refresh} /> : <LoadingState />;
  return (
    <Page title={t("title")} subtitle={t("subtitle")} actions={add} toolbar={toolbar}>
      {items ? <FilteredMedia items={items} term={term} /> : pending}
    </Page>
  );
}

function FilteredMedia({ items, term }: { items: Media[]; term: string }): ReactNode {
  const t = useLabels("media");
  const { compare } = useFormats();
  const matches = searchMatcher(term);
  const rows = items
    .filter(({ name, description }) => matches(name, description))
    .sort((a, b) => compare(a.name, b.name));
  if (rows.length > 0) return <MediaTable rows={rows} />;
  if (items.length > 0) return <EmptyState icon={SearchX} title={t("noMatch")} />;
  return (
    <EmptyState icon={Disc3} title={t("empty")}>
      {t("emptyExplained")}
    </EmptyState>
  );
}
