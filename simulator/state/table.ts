/** A row was added (no `before`), changed, or removed (no `after`). */
export interface Change<Row> {
  before: Row | undefined;
  after: Row | undefined;
}

/** Rows by id, with a change feed. A row is never altered in place, so one that was read earlier stays as it was. */
export class Table<Row extends { id: string }> {
  private readonly rows = new Map<string, Row>();
  private readonly listeners = new Set<(change: Change<Row>) => void>();

  get size(): number {
    return this.rows.size;
  }

  get(id: string): Row | undefined {
    return this.rows.get(id);
  }

  /** Returns a row that must exist, such as one that another row refers to. */
  require(id: string): Row {
    const row = this.rows.get(id);
    if (!row) throw new Error(`The simulator has no row with the id ${id}`);
    return row;
  }

  all(): Row[] {
    return [...this.rows.values()];
  }

  filter(matches: (row: Row) => boolean): Row[] {
    return this.all().filter(matches);
  }

  find(matches: (row: Row) => boolean): Row | undefined {
    for (const row of this.rows.values()) if (matches(row)) return row;
    return undefined;
  }

  put(row: Row): Row {
    const before = this.rows.get(row.id);
    this.rows.set(row.id, row);
    this.announce({ before, after: row });
    return row;
  }

  update(id: string, changes: Partial<Row>): Row {
    return this.put({ ...this.require(id), ...changes });
  }

  remove(id: string): void {
    const before = this.rows.get(id);
    if (this.rows.delete(id)) this.announce({ before, after: undefined });
  }

  /** Returns the function that ends the subscription. */
  onChange(listener: (change: Change<Row>) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  private announce(change: Change<Row>): void {
    for (const listener of this.listeners) listener(change);
  }
}
