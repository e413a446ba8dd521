import { Ellipsis, Globe, GraduationCap, Hourglass, Star, X } from "lucide-react";
import type { CSSProperties, ReactNode } from "react";
import { isRunning } from "../../common/states";
import type { Desktop, Task } from "../../main/backend/contract";
import { Badge, Button, IconButton, Menu } from "../components";
import { useLabels } from "../i18n";
import type { DesktopAction } from "../layout";
import { usePicture } from "../pictures/use-picture";
import { TaskProgress } from "../tasks/task-progress";
import { useCancelTask } from "../tasks/use-tasks";
import styles from "./card-parts.module.css";
import { type DesktopListControls, useActionsOf } from "./list-context";
import { useIsPublic } from "./use-is-public";

// These components are shared by a desktop's card, its table row and its details pane.

type DesktopProps = { desktop: Desktop };

const HUES = [215, 262, 20, 172, 330, 42, 195, 140];
const MENU_GROUPS = ["view", "open", "share", "power", "manage", "remove"] as const;

/** The desktop's picture, or until that has loaded its first letters, on a colour derived from its name. */
export function DesktopAvatar({ desktop: { name, picture } }: DesktopProps): ReactNode {
  const url = usePicture(picture);
  if (url) return <img className={styles.avatar} src={url} alt="" />;
  const [first = "", second = ""] = name.match(/\p{L}/gu) ?? [...name];
  const hash = [...name].reduce((sum, letter) => (sum * 31 + (letter.codePointAt(0) ?? 0)) % 9973, 0);
  return (
    <span className={styles.avatar} style={{ "--hue": HUES[hash % HUES.length] } as CSSProperties} aria-hidden>
      {first.toUpperCase() + second.toLowerCase()}
    </span>
  );
}

export function NameButton({ desktop, controls }: DesktopProps & { controls: DesktopListControls }): ReactNode {
  return (
    <button type="button" className={styles.name} title={desktop.name} onClick={() => controls.showDetails(desktop.id)}>
      {desktop.name}
    </button>
  );
}

export function DesktopBadges({ desktop }: DesktopProps): ReactNode {
  const t = useLabels("desktops");
  const isPublic = useIsPublic(desktop.id);
  return (
    <>
      {desktop.temporary && (
        <Badge tone="warning" icon={Hourglass}>
          {t("temporary")}
        </Badge>
      )}
      {desktop.deploymentId && <Badge icon={GraduationCap}>{t("class")}</Badge>}
      {isPublic && (
        <Badge tone="warning" icon={Globe}>
          {t("public")}
        </Badge>
      )}
    </>
  );
}

export function IpAddress({ desktop: { ip, state, queuePosition } }: DesktopProps): ReactNode {
  const t = useLabels("desktops");
  const waiting = queuePosition
    ? t("queued", { position: queuePosition })
    : state === "WaitingIP"
      ? t("noIpYet")
      : undefined;
  return <span className={styles.address}>{waiting ?? ip}</span>;
}

export function CancellableProgress({ task }: { task: Task }): ReactNode {
  const t = useLabels("desktops");
  const cancel = useCancelTask();
  return (
    <>
      <TaskProgress task={task} />
      <IconButton icon={X} size="small" label={t("cancelWork")} onClick={() => cancel(task)} />
    </>
  );
}

export function FavouriteButton({
  desktop,
  favourite,
  controls,
}: DesktopProps & { favourite: boolean; controls: DesktopListControls }): ReactNode {
  const t = useLabels("desktops");
  return (
    <IconButton
      icon={Star}
      size="small"
      className={styles.star}
      label={t("favourite")}
      aria-pressed={favourite}
      onClick={() => controls.setFavourite(desktop.id, !favourite)}
    />
  );
}

/** A desktop's buttons. The first is the primary one and the last is Start or Stop. `compact` labels only the first. */
export function ActionButtons({
  desktop,
  busy,
  compact,
}: DesktopProps & { busy?: boolean; compact?: boolean }): ReactNode {
  const buttons = useActionsOf(desktop).filter(({ place }) => place === "button");
  return buttons.map(({ id, icon, label, disabled, run }: DesktopAction, index) => {
    const isMain = index === 0;
    const isPower = index === buttons.length - 1;
    // Start and Stop share a key, so that the button keeps the focus when one replaces the other.
    const key = isPower ? "power" : id;
    const shared = { size: compact ? "small" : "medium", onClick: () => run() } as const;
    const disabledProps = {
      disabled: disabled && !isPower,
      "aria-disabled": disabled || undefined,
      ...(disabled ? { onClick: undefined } : {}),
    };
    if (compact && icon && !isMain)
      return <IconButton key={key} icon={icon} label={label} {...shared} {...disabledProps} />;
    const variant = isMain ? (isRunning(desktop) ? "primary" : "soft") : isPower ? "ghost" : "secondary";
    return (
      <Button key={key} icon={icon} variant={variant} busy={isMain && busy} {...shared} {...disabledProps}>
        {label}
      </Button>
    );
  });
}

export function ActionMenu({ desktop }: DesktopProps): ReactNode {
  const t = useLabels("desktops");
  const actions = useActionsOf(desktop);
  const groups = MENU_GROUPS.map((group) => actions.filter(({ place }) => place === group));
  // The menu opens beside its button, since on a low screen it fits neither above nor below.
  return (
    <Menu
      side="right"
      align="start"
      groups={groups}
      trigger={<IconButton icon={Ellipsis} size="small" label={t("more", { name: desktop.name })} />}
    />
  );
}
