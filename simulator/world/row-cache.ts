import type { Table } from "./table";

/** The API's cache of rows fetched by id. A change of the row does not clear it. */
export class RowCache<Row extends { id: string }> {
  private readonly entries = new Map<string, { row: Row; readAt: number }>();

  constructor(
    private readonly table: Table<Row>,
    private readonly lifetime: () => number,
  ) {}

  get(id: string): Row {
    const entry = this.entries.get(id);
    return entry && Date.now() - entry.readAt < this.lifetime() ? entry.row : this.refresh(id);
  }

  refresh(id: string): Row {
    const row = this.table.require(id);
    this.entries.set(id, { row, readAt: Date.now() });
    return row;
  }
}
