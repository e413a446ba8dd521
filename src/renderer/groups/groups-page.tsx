import { Ellipsis, Plus, UsersRound } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { GroupSummary } from "../../common/groups";
import { searchMatcher } from "../../common/names/normalize";
import {
  Badge,
  Button,
  DataTable,
  type DataTableColumn,
  EmptyState,
  IconButton,
  Loaded,
  Menu,
  Page,
  SearchInput,
  useOpenDialog,
} from "../components";
import { NameCell } from "../components/name-cell";
import { useFormats, useLabels } from "../i18n";
import { CreateGroupDialog } from "./create-dialog";
import { useGroupMenu } from "./use-group-menu";
import { useGroups } from "./use-groups";

export default function GroupsPage(): ReactNode {
  const t = useLabels("groups");
  const formats = useFormats();
  const openDialog = useOpenDialog();
  const menuOf = useGroupMenu();
  const groups = useGroups();
  const [search, setSearch] = useState("");
  const matches = searchMatcher(search);
  const columns: DataTableColumn<GroupSummary>[] = [
    {
      header: t("name"),
      kind: "grow",
      cell: (group) => <NameCell name={group.name} description={group.description} />,
    },
    {
      header: t("members"),
      cell: ({ members, disabled }) => (
        <>
          {formats.number(members)} {disabled > 0 && <Badge>{t("disabledCount", { count: disabled })}</Badge>}
        </>
      ),
    },
    {
      header: t("actions"),
      kind: "actions",
      cell: (group) => (
        <Menu
          trigger={<IconButton size="small" icon={Ellipsis} label={t("more", { name: group.name })} />}
          groups={() => menuOf(group)}
        />
      ),
    },
  ];
  return (
    <Page
      title={t("title")}
      subtitle={t("subtitle")}
      toolbar={<SearchInput label={t("search")} value={search} onChange={setSearch} />}
      actions={
        <Button
          variant="primary"
          icon={Plus}
          onClick={() => openDialog((close) => <CreateGroupDialog onClose={close} />)}
        >
          {t("newGroup")}
        </Button>
      }
    >
      <Loaded query={groups}>
        {(all) => {
          const rows = all.filter(({ name, description }) => matches(name, description));
          if (rows.length === 0) return <EmptyState icon={UsersRound} title={t("noMatch")} />;
          return <DataTable label={t("title")} columns={columns} rows={rows} />;
        }}
      </Loaded>
    </Page>
  );
}
