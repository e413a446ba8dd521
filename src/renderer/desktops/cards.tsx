import { memo, type ReactNode } from "react";
import type { Desktop } from "../../main/backend/contract";
import { Checkbox, classNames, StateBadge } from "../components";
import { useLabels } from "../i18n";
import { useRunningTask } from "../tasks/use-tasks";
import {
  ActionButtons,
  ActionMenu,
  CancellableProgress,
  DesktopAvatar,
  DesktopBadges,
  FavouriteButton,
  IpAddress,
  NameButton,
} from "./card-parts";
import styles from "./cards.module.css";
import type { DesktopListControls, DesktopListProps } from "./list-context";
import { useColumnCount, useVirtualRows } from "./use-virtual-rows";

const CARD = { minWidth: 324, height: 156, gap: 14 };

export function DesktopCards({ desktops, selected, favourites, controls, scroller }: DesktopListProps): ReactNode {
  const t = useLabels("desktops");
  const columns = useColumnCount(scroller, CARD.minWidth, CARD.gap);
  const { first, end, above, below } = useVirtualRows(
    scroller,
    Math.ceil(desktops.length / columns),
    CARD.height + CARD.gap,
  );
  const layout = {
    gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))`,
    gridAutoRows: CARD.height,
    gap: CARD.gap,
    paddingTop: above,
    paddingBottom: below,
  };
  return (
    <ul
      className={classNames(styles.grid, selected.size > 0 && styles.selecting)}
      style={layout}
      aria-label={t("title")}
    >
      {desktops.slice(first * columns, end * columns).map((desktop, index) => (
        <li key={desktop.id} aria-setsize={desktops.length} aria-posinset={first * columns + index + 1}>
          <Card
            desktop={desktop}
            selected={selected.has(desktop.id)}
            favourite={favourites.has(desktop.id)}
            controls={controls}
          />
        </li>
      ))}
    </ul>
  );
}

interface CardProps {
  desktop: Desktop;
  selected: boolean;
  favourite: boolean;
  controls: DesktopListControls;
}

const Card = memo(function Card({ desktop, selected, favourite, controls }: CardProps): ReactNode {
  const t = useLabels("desktops");
  const { id, name, description, state } = desktop;
  const task = useRunningTask(id);
  return (
    <article className={classNames(styles.card, selected && styles.selected)} aria-label={name}>
      <div className={classNames(styles.line, styles.head)}>
        <div className={styles.picker}>
          <DesktopAvatar desktop={desktop} />
          <Checkbox
            labelHidden
            label={t("select", { name })}
            value={selected}
            onChange={(on) => controls.select([id], on)}
          />
        </div>
        <div className={styles.titles}>
          <h2>
            <NameButton desktop={desktop} controls={controls} />
          </h2>
          <p className={styles.description}>{description}</p>
        </div>
        <FavouriteButton desktop={desktop} favourite={favourite} controls={controls} />
        <ActionMenu desktop={desktop} />
      </div>
      <div className={classNames(styles.line, styles.status)}>
        {task ? (
          <CancellableProgress task={task} />
        ) : (
          <>
            <StateBadge state={state} />
            <DesktopBadges desktop={desktop} />
            <IpAddress desktop={desktop} />
          </>
        )}
      </div>
      <div className={classNames(styles.line, styles.buttons)}>
        <ActionButtons desktop={desktop} busy={task !== undefined} />
      </div>
    </article>
  );
});
