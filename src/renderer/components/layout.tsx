import { Fragment, type ReactNode, type Ref } from "react";
import { classNames } from "./class-names";
import styles from "./layout.module.css";

interface PageProps {
  title: string;
  subtitle?: ReactNode;
  /** Content before the title, such as a back button. */
  lead?: ReactNode;
  actions?: ReactNode;
  /** Controls that stay in view while the content scrolls. */
  toolbar?: ReactNode;
  /** Limits the content's width, for forms and prose. */
  narrow?: boolean;
  scrollRef?: Ref<HTMLElement>;
  children: ReactNode;
}

export function Page({ title, subtitle, lead, actions, toolbar, narrow, scrollRef, children }: PageProps): ReactNode {
  return (
    <div className={styles.page}>
      <header className={styles.header}>
        {lead}
        <div className={styles.titles}>
          <h1 className={styles.title}>{title}</h1>
          {subtitle && <div className={styles.muted}>{subtitle}</div>}
        </div>
        {actions && <FlexRow>{actions}</FlexRow>}
      </header>
      {toolbar && <FlexRow className={styles.toolbar}>{toolbar}</FlexRow>}
      <section
        ref={scrollRef}
        className={classNames(styles.content, narrow && styles.narrow)}
        aria-label={title}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
        tabIndex={0}
      >
        {children}
      </section>
    </div>
  );
}

interface FlexProps {
  /** The space between children, in pixels. */
  gap?: number;
  className?: string;
  children: ReactNode;
}

export function Stack({ gap = 14, className, children }: FlexProps): ReactNode {
  return (
    <div className={classNames(styles.stack, className)} style={{ gap }}>
      {children}
    </div>
  );
}

export function FlexRow({ gap = 8, className, children }: FlexProps): ReactNode {
  return (
    <div className={classNames(styles.row, className)} style={{ gap }}>
      {children}
    </div>
  );
}

/** Lays fields out side by side, and wraps them when the window is narrow. */
export function FieldColumns({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.columns}>{children}</div>;
}

export function Spacer(): ReactNode {
  return <span className={styles.spacer} />;
}

export function Muted({ children }: { children: ReactNode }): ReactNode {
  return <span className={styles.muted}>{children}</span>;
}

/** A titled card. */
export function Section({
  title,
  description,
  children,
}: {
  title: string;
  description?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <section className={styles.section}>
      <div>
        <h2>{title}</h2>
        {description && <p className={styles.muted}>{description}</p>}
      </div>
      {children}
    </section>
  );
}

/** A list of labels and values. An item without a value is left out. */
export function DescriptionList({ items }: { items: [label: string, value: ReactNode][] }): ReactNode {
  return (
    <dl className={styles.descriptionList}>
      {items
        .filter(([, value]) => value || value === 0)
        .map(([label, value]) => (
          <Fragment key={label}>
            <dt className={styles.muted}>{label}</dt>
            <dd>{value}</dd>
          </Fragment>
        ))}
    </dl>
  );
}
