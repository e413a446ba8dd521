import { Ellipsis } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import type { ManagedUser } from "../../common/users";
import {
  Badge,
  Checkbox,
  DataTable,
  type DataTableColumn,
  IconButton,
  Menu,
  type MenuItem,
  Muted,
} from "../components";
import { useVirtualRows } from "../desktops/use-virtual-rows";
import { useLabels } from "../i18n";
import { type UserList, useRoleName } from "./use-users";
import styles from "./users.module.css";

const ROW_HEIGHT = 48;

interface UserTableProps {
  list: UserList;
  users: ManagedUser[];
  selected: ReadonlySet<string>;
  allSelected: boolean;
  scroller: HTMLElement;
  onSelect: (ids: string[], on: boolean) => void;
  menuOf: (user: ManagedUser) => MenuItem[][];
}

/** A table that renders only the rows in view. */
export function UserTable({
  list,
  users,
  selected,
  allSelected,
  scroller,
  onSelect,
  menuOf,
}: UserTableProps): ReactNode {
  const t = useLabels("users");
  const roleName = useRoleName();
  const { first, end, ...skipped } = useVirtualRows(scroller, users.length, ROW_HEIGHT);
  const groupNames = useMemo(() => new Map(list.groups.map(({ id, name }) => [id, name])), [list.groups]);
  const selectAll = (on: boolean): void =>
    onSelect(
      users.map(({ id }) => id),
      on,
    );
  const columns: DataTableColumn<ManagedUser>[] = [
    {
      header: t("selection"),
      kind: "select",
      headerCell: <Checkbox labelHidden label={t("selectAll")} value={allSelected} onChange={selectAll} />,
      cell: ({ id, username: name }) => (
        <Checkbox
          labelHidden
          label={t("select", { name })}
          value={selected.has(id)}
          onChange={(on) => onSelect([id], on)}
        />
      ),
    },
    {
      header: t("name"),
      kind: "grow",
      cell: ({ id, name, username, active }) => (
        <div className={styles.nameCell}>
          <span className={styles.shortened}>
            {name} <Muted>{username}</Muted>
          </span>
          {id === list.selfId && <Badge>{t("you")}</Badge>}
          {!active && <Badge tone="warning">{t("disabled")}</Badge>}
        </div>
      ),
    },
    {
      header: t("group"),
      kind: "grow",
      cell: ({ groupId, secondaryGroupIds }) => (
        <>
          {groupNames.get(groupId)}
          <Muted>{secondaryGroupIds.map((id) => ` + ${groupNames.get(id) ?? id}`)}</Muted>
        </>
      ),
    },
    { header: t("role"), cell: ({ role }) => <div className={styles.role}>{roleName(role)}</div> },
    {
      header: t("actions"),
      kind: "actions",
      cell(user) {
        const groups = menuOf(user);
        const trigger = <IconButton size="small" icon={Ellipsis} label={t("moreFor", { name: user.username })} />;
        return groups.flat().length > 0 && <Menu trigger={trigger} groups={groups} />;
      },
    },
  ];
  return (
    <DataTable
      label={t("title")}
      columns={columns}
      rows={users.slice(first, end)}
      skipped={skipped}
      isSelected={({ id }) => selected.has(id)}
    />
  );
}
