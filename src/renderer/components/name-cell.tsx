import type { ReactNode } from "react";
import styles from "./name-cell.module.css";

/** A name over its description, for a table's `grow` column. */
export function NameCell({ name, description }: { name: string; description?: string | null }): ReactNode {
  return (
    <div className={styles.cell}>
      <p className={styles.name}>{name}</p>
      {description && (
        <p className={styles.description} title={description}>
          {description}
        </p>
      )}
    </div>
  );
}
