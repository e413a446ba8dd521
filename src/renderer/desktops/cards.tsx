import { memo, type ReactNode } from "react";
import type { Desktop } from "../../main/backend/contract";
import { Checkbox, classes, StateBadge } from "../components";
import { useLabels } from "../i18n";
import { useTaskOn } from "../layout";
import { ActionButtons, ActionMenu, Address, FavouriteButton, Marks, NameButton, Tile, Working } from "./card-parts";
import styles from "./cards.module.css";
import type { ListControls, ListProps } from "./list-context";
import { useColumnCount, useRowWindow } from "./use-virtual-rows";

const CARD = { leastWidth: 324, height: 156, gap: 14 };

export function DesktopCards({ desktops, selected, favourites, controls, scroller }: ListProps): ReactNode {
  const t = useLabels("desktops");
  const columns = useColumnCount(scroller, CARD.leastWidth, CARD.gap);
  const { first, end, above, below } = useRowWindow(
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
    <ul className={classes(styles.grid, selected.size > 0 && styles.selecting)} style={layout} aria-label={t("title")}>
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
  controls: ListControls;
}

const Card = memo(function Card({ desktop, selected, favourite, controls }: CardProps): ReactNode {
  const t = useLabels("desktops");
  const { id, name, description, state } = desktop;
  const task = useTaskOn(id);
  return (
    <article className={classes(styles.card, selected && styles.selected)} aria-label={name}>
      <div className={classes(styles.line, styles.head)}>
        <div className={styles.picker}>
          <Tile desktop={desktop} />
          <Checkbox
            labelHidden
            label={t("select", { name })}
            checked={selected}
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
      <div className={classes(styles.line, styles.status)}>
        {task ? (
          <Working task={task} />
        ) : (
          <>
            <StateBadge state={state} />
            <Marks desktop={desktop} />
            <Address desktop={desktop} />
          </>
        )}
      </div>
      <div className={classes(styles.line, styles.buttons)}>
        <ActionButtons desktop={desktop} busy={task !== undefined} />
      </div>
    </article>
  );
});
