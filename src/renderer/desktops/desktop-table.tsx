import type { ReactNode } from "react";
import type { Desktop } from "../../main/backend/contract";
import { Checkbox, DataTable, type DataTableColumn, Muted, StateBadge } from "../components";
import { useLabels } from "../i18n";
import { useRunningTask } from "../tasks/use-tasks";
import {
  ActionButtons,
  ActionMenu,
  CancellableProgress,
  DesktopBadges,
  FavouriteButton,
  IpAddress,
  NameButton,
} from "./card-parts";
import type { DesktopListProps } from "./list-context";
import styles from "./page.module.css";
import { useVirtualRows } from "./use-virtual-rows";

const ROW_HEIGHT = 48;

export function DesktopTable({ desktops, selected, favourites, controls, scroller }: DesktopListProps): ReactNode {
  const t = useLabels("desktops");
  const { first, end, ...skipped } = useVirtualRows(scroller, desktops.length, ROW_HEIGHT);
  const selectAll = (on: boolean): void =>
    controls.select(
      desktops.map(({ id }) => id),
      on,
    );
  const columns: DataTableColumn<Desktop>[] = [
    {
      header: t("selection"),
      kind: "select",
      headerCell: (
        <Checkbox
          labelHidden
          label={t("selectAll")}
          value={desktops.every(({ id }) => selected.has(id))}
          onChange={selectAll}
        />
      ),
      cell: ({ id, name }) => (
        <Checkbox
          labelHidden
          label={t("select", { name })}
          value={selected.has(id)}
          onChange={(on) => controls.select([id], on)}
        />
      ),
    },
    {
      header: t("name"),
      kind: "grow",
      cell: (desktop) => (
        <div className={styles.cell}>
          <NameButton desktop={desktop} controls={controls} />
          <DesktopBadges desktop={desktop} />
          <span className={styles.rest}>
            <Muted>{desktop.description}</Muted>
          </span>
        </div>
      ),
    },
    { header: t("state"), cell: (desktop) => <StateCell desktop={desktop} /> },
    { header: t("ip"), cell: (desktop) => <IpAddress desktop={desktop} /> },
    {
      header: t("actions"),
      kind: "actions",
      cell: (desktop) => (
        <>
          <RowButtons desktop={desktop} />
          <FavouriteButton desktop={desktop} favourite={favourites.has(desktop.id)} controls={controls} />
          <ActionMenu desktop={desktop} />
        </>
      ),
    },
  ];
  return (
    <DataTable
      label={t("title")}
      columns={columns}
      rows={desktops.slice(first, end)}
      skipped={skipped}
      isSelected={({ id }) => selected.has(id)}
    />
  );
}

function StateCell({ desktop }: { desktop: Desktop }): ReactNode {
  const task = useRunningTask(desktop.id);
  return (
    <div className={styles.stateCell}>
      {task ? <CancellableProgress task={task} /> : <StateBadge state={desktop.state} />}
    </div>
  );
}

function RowButtons({ desktop }: { desktop: Desktop }): ReactNode {
  return <ActionButtons desktop={desktop} busy={useRunningTask(desktop.id) !== undefined} compact />;
}
