import { CircleAlert, CircleCheck, Info, type LucideIcon, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { errorData } from "../api/errors";
import { isLabel, translateLabel, useErrorText, useLanguage } from "../i18n";
import { classNames } from "./class-names";
import styles from "./feedback.module.css";
import { Spinner } from "./progress";

export type Tone = "neutral" | "info" | "success" | "warning" | "danger";

const TONE_ICONS: Record<Tone, LucideIcon> = {
  neutral: Info,
  info: Info,
  success: CircleCheck,
  warning: TriangleAlert,
  danger: CircleAlert,
};

export function ToneIcon({ tone, icon }: { tone: Tone; icon?: LucideIcon }): ReactNode {
  const Icon = icon ?? TONE_ICONS[tone];
  return <Icon className={classNames(styles.icon, styles[tone])} aria-hidden />;
}

export function Badge({
  tone = "neutral",
  icon: Icon,
  children,
}: {
  tone?: Tone;
  icon?: LucideIcon;
  children: ReactNode;
}): ReactNode {
  return (
    <span className={classNames(styles.badge, styles[tone])}>
      {Icon && <Icon aria-hidden />}
      {children}
    </span>
  );
}

const STEADY_STATE_TONES = new Map<string, Tone>([
  ["Stopped", "neutral"],
  ["Started", "success"],
  ["WaitingIP", "success"],
  ["Failed", "danger"],
  ["Maintenance", "warning"],
  ["Paused", "warning"],
  ["Suspended", "warning"],
  ["Crashed", "danger"],
  ["DownloadFailed", "danger"],
  ["Downloaded", "neutral"],
  ["Unknown", "neutral"],
]);

/** A badge for a desktop's state. An unknown state is shown as the server names it. */
export function StateBadge({ state }: { state: string }): ReactNode {
  const language = useLanguage();
  const isKnown = isLabel("states", state);
  const tone = STEADY_STATE_TONES.get(state) ?? (isKnown ? "info" : "neutral");
  return (
    <Badge tone={tone}>
      {tone === "info" ? <Spinner /> : <span className={styles.dot} />}
      {translateLabel(language, "states", state)}
    </Badge>
  );
}

interface BannerProps {
  tone?: Tone;
  icon?: LucideIcon;
  title?: string;
  actions?: ReactNode;
  children?: ReactNode;
}

export function Banner({ tone = "info", icon, title, actions, children }: BannerProps): ReactNode {
  return (
    <div className={classNames(styles.banner, styles[tone])} role={tone === "danger" ? "alert" : "status"}>
      <ToneIcon tone={tone} icon={icon} />
      <div className={styles.text}>
        {title && <p className={styles.title}>{title}</p>}
        {children}
      </div>
      {actions}
    </div>
  );
}

/** A banner for an error. It shows nothing when there is none, or when the user cancelled. */
export function ErrorBanner({ error, actions }: { error: unknown; actions?: ReactNode }): ReactNode {
  const errorText = useErrorText();
  if (!error || wasCancelled(error)) return null;
  const data = errorData(error);
  const { cause, next } = errorText(data);
  const failures = new Set(data.failures?.map((each) => `${each.name}: ${errorText(each.error).cause}`));
  return (
    <div ref={reveal}>
      <Banner tone="danger" title={cause} actions={actions}>
        {[...failures].map((line) => (
          <p key={line}>{line}</p>
        ))}
        {next}
      </Banner>
    </div>
  );
}

/** A ref that scrolls its element into view when it appears. On a low screen the end of a form is out of sight. */
export function reveal(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: "nearest" });
}

export function wasCancelled(error: unknown): boolean {
  const { kind, code } = errorData(error);
  return kind === "cancelled" || code === "declined";
}
