import { VisuallyHidden } from "radix-ui";
import type { ReactNode } from "react";
import { classes } from "./class-names";
import styles from "./table.module.css";

export interface Column<Row> {
  header: string;
  cell: (row: Row) => ReactNode;
  /** `grow` takes the spare room and shortens its text. `actions` and `select` are as narrow as can be, with no visible header. */
  kind?: "grow" | "actions" | "select";
  /** In place of the header's text, such as a box that selects all. */
  headerCell?: ReactNode;
}

interface TableProps<Row> {
  label: string;
  columns: Column<Row>[];
  rows: readonly Row[];
  isSelected?: (row: Row) => boolean;
  /** For a long list drawn in part: the height, in pixels, of the rows left out above and below. */
  skipped?: { above: number; below: number };
}

export function Table<Row extends { id: string }>({
  label,
  columns,
  rows,
  isSelected,
  skipped,
}: TableProps<Row>): ReactNode {
  const isNarrow = ({ kind }: Column<Row>): boolean => kind === "actions" || kind === "select";
  const classOf = (column: Column<Row>): string =>
    classes(column.kind === "grow" && styles.grow, isNarrow(column) && styles.narrow);
  return (
    <div className={styles.frame}>
      <table className={styles.table} aria-label={label}>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column.header} scope="col" className={classOf(column)}>
                {column.headerCell ??
                  (isNarrow(column) ? <VisuallyHidden.Root>{column.header}</VisuallyHidden.Root> : column.header)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          <Gap height={skipped?.above} />
          {rows.map((row) => (
            <tr key={row.id} className={classes(styles.row, isSelected?.(row) && styles.selected)}>
              {columns.map((column) => (
                <td key={column.header} className={classOf(column)}>
                  {column.kind === "actions" ? (
                    <div className={styles.actions}>{column.cell(row)}</div>
                  ) : (
                    column.cell(row)
                  )}
                </td>
              ))}
            </tr>
          ))}
          <Gap height={skipped?.below} />
        </tbody>
      </table>
    </div>
  );
}

function Gap({ height }: { height: number | undefined }): ReactNode {
  return height ? <tr aria-hidden style={{ height }} /> : null;
}
