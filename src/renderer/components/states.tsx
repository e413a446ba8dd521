import type { UseQueryResult } from "@tanstack/react-query";
import { CircleAlert, type LucideIcon } from "lucide-react";
import { Component, type ReactNode } from "react";
import { errorData } from "../api/errors";
import { useErrorText, useLabels } from "../i18n";
import { Button } from "./button";
import { classNames } from "./class-names";
import type { Tone } from "./feedback";
import styles from "./feedback.module.css";
import { Spinner } from "./progress";

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  tone?: Tone;
  actions?: ReactNode;
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, tone = "neutral", actions, children }: EmptyStateProps): ReactNode {
  return (
    <div className={styles.state} role={tone === "danger" ? "alert" : undefined}>
      <div className={classNames(styles.stateIcon, styles[tone])}>
        <Icon aria-hidden />
      </div>
      <h2 className={styles.heading}>{title}</h2>
      {children && <p className={styles.explanation}>{children}</p>}
      {actions && <div className={styles.actions}>{actions}</div>}
    </div>
  );
}

export function LoadingState({ label }: { label?: string }): ReactNode {
  const t = useLabels("components");
  return (
    <div className={styles.state} role="status">
      <Spinner />
      <p className={styles.explanation}>{label ?? t("loading")}</p>
    </div>
  );
}

export function ErrorState({
  error,
  onRetry,
  actions,
}: {
  error: unknown;
  onRetry?: () => void;
  actions?: ReactNode;
}): ReactNode {
  const t = useLabels("components");
  const { cause, next } = useErrorText()(errorData(error));
  const buttons = (onRetry || actions) && (
    <>
      {onRetry && <Button onClick={() => onRetry()}>{t("retry")}</Button>}
      {actions}
    </>
  );
  return (
    <EmptyState icon={CircleAlert} tone="danger" title={cause} actions={buttons}>
      {next}
    </EmptyState>
  );
}

/** Renders a query's data, or its loading or error state. A failed refetch keeps the earlier data on screen. */
export function Loaded<Data>({
  query,
  children,
}: {
  query: UseQueryResult<Data, unknown>;
  children: (data: Data) => ReactNode;
}): ReactNode {
  if (query.data !== undefined) return children(query.data);
  return query.isError ? <ErrorState error={query.error} onRetry={query.refetch} /> : <LoadingState />;
}

/** Shows an error in place of a component that crashed, so that the other tabs and their terminals survive. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  override render(): ReactNode {
    const { error } = this.state;
    return error ? (
      <ErrorState error={error} onRetry={() => this.setState({ error: undefined })} />
    ) : (
      this.props.children
    );
  }
}
