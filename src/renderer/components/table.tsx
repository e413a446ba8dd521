import { VisuallyHidden } from "radix-ui";
import type { ReactNode } from "react";
import { classNames } from "./class-names";
import styles from "./table.module.css";

export interface DataTableColumn<Row> {
  header: string;
  cell: (row: Row) => ReactNode;
  /** `grow` takes the spare room and shortens its text. `actions` and `select` are as narrow as can be, with no visible header. */
  kind?: "grow" | "actions" | "select";
  /** Content that replaces the header's text, such as a box that selects all rows. */
  headerCell?: ReactNode;
}

interface DataTableProps<Row> {
  label: string;
  columns: DataTableColumn<Row>[];
  rows: readonly Row[];
  isSelected?: (row: Row) => boolean;
  /** The height in pixels of the rows that a virtualized list leaves out above and below. */
  skipped?: { above: number; below: number };
}

export function DataTable<Row extends { id: string }>({
  label,
  columns,
  rows,
  isSelected,
  skipped,
}: DataTableProps<Row>): ReactNode {
  const isNarrow = ({ kind }: DataTableColumn<Row>): boolean => kind === "actions" || kind === "select";
  const classOf = (column: DataTableColumn<Row>): string =>
    classNames(column.kind === "grow" && styles.grow, isNarrow(column) && styles.narrow);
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
          <SpacerRow height={skipped?.above} />
          {rows.map((row) => (
            <tr key={row.id} className={classNames(styles.row, isSelected?.(row) && styles.selected)}>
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
          <SpacerRow height={skipped?.below} />
        </tbody>
      </table>
    </div>
  );
}

function SpacerRow({ height }: { height: number | undefined }): ReactNode {
  return height ? <tr aria-hidden style={{ height }} /> : null;
}
