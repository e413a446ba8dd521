import type { LucideIcon } from "lucide-react";
import { Tooltip as RadixTooltip } from "radix-ui";
import { type ComponentProps, type MouseEvent, type ReactElement, type ReactNode, useState } from "react";
import styles from "./button.module.css";
import { classNames } from "./class-names";
import { Spinner } from "./progress";

export interface ButtonProps extends ComponentProps<"button"> {
  variant?: "primary" | "secondary" | "soft" | "ghost" | "danger";
  size?: "small" | "medium" | "large";
  icon?: LucideIcon;
  /** Shows a spinner and ignores clicks, but keeps the keyboard's focus. */
  busy?: boolean;
  /** When it returns a promise, the button is busy until that settles. */
  onClick?: (event: MouseEvent<HTMLButtonElement>) => unknown;
}

export function Button(props: ButtonProps): ReactNode {
  const {
    variant = "secondary",
    size = "medium",
    icon: Icon,
    busy: isBusyProp,
    className,
    children,
    onClick,
    ...rest
  } = props;
  const [isWaiting, setWaiting] = useState(false);
  const busy = isBusyProp || isWaiting;
  const click = (event: MouseEvent<HTMLButtonElement>): void => {
    const result = busy ? event.preventDefault() : onClick?.(event);
    if (!(result instanceof Promise)) return;
    setWaiting(true);
    void result.finally(() => setWaiting(false));
  };
  return (
    <button
      type="button"
      className={classNames(styles.button, styles[variant], styles[size], className)}
      aria-busy={busy || undefined}
      onClick={click}
      {...rest}
      aria-disabled={busy || rest["aria-disabled"]}
    >
      {busy ? <Spinner /> : Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

/** A button with only an icon. `label` is both its accessible name and its tooltip. */
export function IconButton({
  label,
  className,
  ...rest
}: ButtonProps & { icon: LucideIcon; label: string }): ReactNode {
  return (
    <Tooltip text={label}>
      <Button variant="ghost" aria-label={label} className={classNames(styles.square, className)} {...rest} />
    </Tooltip>
  );
}

function Tooltip({ text, children }: { text: string; children: ReactElement }): ReactNode {
  return (
    <RadixTooltip.Root disableHoverableContent>
      {/* Focus does not open the tooltip. It would open when a dialog returns the focus, and take the next Escape. */}
      <RadixTooltip.Trigger asChild onFocus={(event) => event.preventDefault()}>
        {children}
      </RadixTooltip.Trigger>
      <RadixTooltip.Portal>
        <RadixTooltip.Content className={styles.tooltip} sideOffset={5} collisionPadding={8}>
          {text}
        </RadixTooltip.Content>
      </RadixTooltip.Portal>
    </RadixTooltip.Root>
  );
}
