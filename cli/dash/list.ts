import { stripVTControlCharacters } from "node:util";
import type { IsardError } from "../../src/common/errors";
import { applyListUpdate, type ListUpdate, type LiveList } from "../../src/common/live-list";
import type { Named } from "../../src/common/model";
import { searchMatcher } from "../../src/common/names/normalize";
import type { Colors } from "../io/colors";
import { fittedTable } from "../io/fitted-table";
import { type Column, cellsOf } from "../io/table";
import { clamp, fit } from "./layout";
import type { Size } from "./screen";

/** The cells before each row, for the cursor and the mark. */
const GUTTER = 3;

export interface ListOptions<Row> {
  columns(rows: Row[]): Column<Row>[];
  sort?(rows: Row[]): Row[];
  /** The text of an empty list. */
  empty: string;
}

/** A live table with a cursor, marks and a filter. The cursor stays on its row when others come and go. */
export class List<Row extends Named> {
  /** The rows that match the filter. */
  rows: Row[] = [];
  filter = "";
  pageSize = 1;
  private data: LiveList<Row, IsardError> = {};
  private readonly marked = new Set<string>();
  private index = 0;
  private firstVisible = 0;
  /** The formatted header and rows. They are kept, so that moving through 1,000 rows formats none. */
  private table: { width: number; lines: string[] } | undefined;

  constructor(private readonly options: ListOptions<Row>) {}

  get all(): Row[] {
    return this.data.items ?? [];
  }

  get error(): IsardError | undefined {
    return this.data.error;
  }

  get current(): Row | undefined {
    return this.rows[this.index];
  }

  get position(): string {
    return this.rows.length > 0 ? `${this.index + 1}/${this.rows.length}` : "";
  }

  /** The marked rows that match the filter, so that no action reaches a row that is hidden. */
  get markedRows(): Row[] {
    return this.rows.filter(({ id }) => this.marked.has(id));
  }

  /** The rows that an action applies to: the marked ones, or else the one under the cursor. */
  get selection(): Row[] {
    const { markedRows, current } = this;
    return markedRows.length > 0 || !current ? markedRows : [current];
  }

  apply(update: ListUpdate<Row, IsardError>): void {
    const { items, ...rest } = applyListUpdate(this.data, update);
    this.data = { ...rest, items: items && (this.options.sort?.(items) ?? items) };
    this.refilter(this.index);
  }

  setFilter(filter: string): void {
    this.filter = filter;
    this.refilter(0);
  }

  move(by: number): void {
    this.index = clamp(this.index + by, 0, this.rows.length - 1);
  }

  toggleMark(): void {
    if (this.current && !this.marked.delete(this.current.id)) this.marked.add(this.current.id);
    this.move(1);
  }

  markAll(): void {
    for (const { id } of this.rows) this.marked.add(id);
  }

  clearMarks(): void {
    this.marked.clear();
  }

  render({ width, height }: Size, colors: Colors): string[] {
    if (this.rows.length === 0) return ["", `   ${colors.dim(this.emptyText())}`];
    if (this.table?.width !== width) {
      const table = fittedTable(this.options.columns(this.all), this.rows, width - GUTTER - 1, colors);
      this.table = { width, lines: table.split("\n") };
    }
    const { lines } = this.table;
    this.pageSize = Math.max(height - 1, 1);
    const lastPage = Math.max(this.rows.length - this.pageSize, 0);
    this.firstVisible = clamp(Math.min(this.firstVisible, lastPage), this.index - this.pageSize + 1, this.index);
    const body = this.rows.slice(this.firstVisible, this.firstVisible + this.pageSize).map(({ id }, offset) => {
      const index = this.firstVisible + offset;
      const line = `${index === this.index ? "›" : " "}${this.marked.has(id) ? "*" : " "} ${lines[index + 1]}`;
      return index === this.index ? colors.inverse(stripVTControlCharacters(fit(line, width))) : line;
    });
    return [" ".repeat(GUTTER) + lines[0], ...body];
  }

  private emptyText(): string {
    if (!this.data.items) return this.error ? "The list could not be read." : "Loading…";
    return this.all.length > 0 ? "Nothing matches the filter. Esc clears it." : this.options.empty;
  }

  private refilter(fallbackIndex: number): void {
    const currentId = this.current?.id;
    const matches = searchMatcher(this.filter);
    const columns = this.options.columns(this.all);
    this.rows = this.all.filter((row) => matches(...cellsOf(columns, row)));
    const index = this.rows.findIndex(({ id }) => id === currentId);
    this.index = clamp(index < 0 ? fallbackIndex : index, 0, this.rows.length - 1);
    this.table = undefined;
  }
}
