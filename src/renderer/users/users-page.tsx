import { Ellipsis, FileSpreadsheet, Plus, Printer, RefreshCw, SearchX } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { StudentSelectionBar } from "../classes/student-selection-bar";
import {
  Button,
  EmptyState,
  IconButton,
  Loaded,
  Menu,
  type MenuItem,
  Page,
  SearchInput,
  Select,
  useOpenDialog,
  useShowError,
} from "../components";
import { useFormats, useLabels } from "../i18n";
import { redirect } from "../layout";
import { ImportUsersDialog } from "./import-dialog";
import { SheetSlipsDialog } from "./password-dialogs";
import { useUserActions } from "./use-user-actions";
import { type UserList, useMatchingUsers, useUsers } from "./use-users";
import { CreateUserDialog } from "./user-dialogs";
import { UserTable } from "./user-table";

/** The users of the category. `#/users/GROUP_ID` shows one group's members. */
export function UsersPage({ path: [groupId = ""] }: { path: string[] }): ReactNode {
  const t = useLabels("users");
  const query = useUsers();
  const showError = useShowError(t("title"));
  const refresh = (): Promise<unknown> => query.refetch({ throwOnError: true }).catch(showError);
  if (query.data) return <LoadedUsers list={query.data} groupId={groupId} onRefresh={refresh} />;
  return (
    <Page title={t("title")}>
      <Loaded query={query}>{() => null}</Loaded>
    </Page>
  );
}

interface LoadedUsersProps {
  list: UserList;
  groupId: string;
  onRefresh: () => Promise<unknown>;
}

function LoadedUsers({ list, groupId, onRefresh }: LoadedUsersProps): ReactNode {
  const t = useLabels("users");
  const { number } = useFormats();
  const openDialog = useOpenDialog();
  const actions = useUserActions(list);
  const [search, setSearch] = useState("");
  const [selected, setSelected] = useState<ReadonlySet<string>>(new Set());
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const shown = useMatchingUsers(list.users, search, groupId);
  // Actions apply only to the selected users who match the search.
  const chosen = useMemo(() => shown.filter(({ id }) => selected.has(id)), [shown, selected]);
  const select = (ids: string[], on: boolean): void => {
    const changed = new Set(ids);
    setSelected((all) => new Set(on ? [...all, ...ids] : [...all].filter((id) => !changed.has(id))));
  };
  const showAll = (): void => {
    setSearch("");
    redirect("users");
  };

  const more: MenuItem[] = [
    { id: "refresh", label: t("refresh"), icon: RefreshCw, run: onRefresh },
    {
      id: "slips",
      label: t("slipsFromSheet"),
      icon: Printer,
      run: () => openDialog((close) => <SheetSlipsDialog list={list} onClose={close} />),
    },
  ];
  const buttons = (
    <>
      <Menu trigger={<IconButton icon={Ellipsis} label={t("more")} />} groups={[more]} />
      <Button
        icon={FileSpreadsheet}
        onClick={() => openDialog((close) => <ImportUsersDialog list={list} onClose={close} />)}
      >
        {t("import")}
      </Button>
      <Button
        variant="primary"
        icon={Plus}
        onClick={() => openDialog((close) => <CreateUserDialog list={list} groupId={groupId} onClose={close} />)}
      >
        {t("new")}
      </Button>
    </>
  );
  const toolbar = (
    <>
      <SearchInput label={t("search")} value={search} onChange={setSearch} />
      <Select
        aria-label={t("group")}
        options={[
          { value: "", label: t("allGroups") },
          ...list.groups.map(({ id, name }) => ({ value: id, label: name })),
        ]}
        value={groupId}
        onChange={(id) => redirect("users", id)}
      />
      {chosen.length > 0 && (
        <StudentSelectionBar
          count={chosen.length}
          actions={actions.forMany(chosen)}
          onClear={() => setSelected(new Set())}
        />
      )}
    </>
  );
  const total = t("count", { count: list.users.length });
  const subtitle = shown.length < list.users.length ? t("countOf", { shown: number(shown.length), total }) : total;
  return (
    <Page title={t("title")} subtitle={subtitle} actions={buttons} toolbar={toolbar} scrollRef={setScroller}>
      {shown.length === 0 ? (
        <EmptyState icon={SearchX} title={t("noMatch")} actions={<Button onClick={showAll}>{t("showAll")}</Button>} />
      ) : (
        scroller && (
          <UserTable
            {...{ list, selected, scroller }}
            users={shown}
            allSelected={chosen.length === shown.length}
            onSelect={select}
            menuOf={actions.forOne}
          />
        )
      )}
    </Page>
  );
}
