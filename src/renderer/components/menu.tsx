import { Check, type LucideIcon } from "lucide-react";
import { DropdownMenu, Popover as RadixPopover } from "radix-ui";
import { Fragment, type ReactElement, type ReactNode } from "react";
import { classNames } from "./class-names";
import styles from "./menu.module.css";

export interface MenuItem {
  id: string;
  label: string;
  hint?: string;
  icon?: LucideIcon;
  danger?: boolean;
  disabled?: boolean;
  /** When set, the item is a radio item. */
  checked?: boolean;
  run: () => unknown;
}

interface Placement {
  trigger: ReactElement;
  side?: "top" | "right" | "bottom";
  align?: "start" | "end";
}

/** Items in groups, with a line between them. A function is called only when the menu opens. */
type Groups = MenuItem[][] | (() => MenuItem[][]);

export function Menu({ trigger, groups, side, align = "end" }: Placement & { groups: Groups }): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className={styles.menu}
          side={side}
          align={align}
          sideOffset={4}
          collisionPadding={8}
          loop
        >
          <Items groups={groups} />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

function Items({ groups }: { groups: Groups }): ReactNode {
  const filled = (typeof groups === "function" ? groups() : groups).filter((group) => group.length > 0);
  return filled.map((group, index) => (
    <Fragment key={group[0]?.id}>
      {index > 0 && <DropdownMenu.Separator className={styles.separator} />}
      {group.map(({ id, label, hint, icon: Icon, danger, disabled, checked, run }) => (
        <DropdownMenu.Item
          key={id}
          className={classNames(styles.item, danger && styles.danger)}
          disabled={disabled}
          onSelect={() => run()}
          {...(checked === undefined ? {} : { role: "menuitemradio", "aria-checked": checked })}
        >
          {Icon && <Icon aria-hidden />}
          <span className={styles.text}>
            {label}
            {hint && <span className={styles.hint}>{hint}</span>}
          </span>
          {checked && <Check aria-hidden />}
        </DropdownMenu.Item>
      ))}
    </Fragment>
  ));
}

export function Popover({
  trigger,
  label,
  side,
  align = "end",
  children,
}: Placement & { label: string; children: ReactNode }): ReactNode {
  return (
    <RadixPopover.Root>
      <RadixPopover.Trigger asChild>{trigger}</RadixPopover.Trigger>
      <RadixPopover.Portal>
        <RadixPopover.Content
          className={styles.popover}
          aria-label={label}
          side={side}
          align={align}
          sideOffset={6}
          collisionPadding={8}
        >
          {children}
        </RadixPopover.Content>
      </RadixPopover.Portal>
    </RadixPopover.Root>
  );
}
