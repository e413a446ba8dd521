import type { IsardError } from "../../src/common/errors";
import type { Named } from "../../src/common/model";
import type { BatchResult, Outcome } from "../../src/common/outcomes";
import { batchError } from "../../src/common/outcomes";
import type { Io } from "../io/io";
import type { Column } from "../io/table";
import { errorJson } from "../json/error";

export interface Presentation<Item, Value> {
  /** Fields beside `id`, `name` and `ok`. */
  json: (value: Value, item: Item) => object;
  text: (value: Value, item: Item) => string;
}

type Row<Item, Value> = Outcome<Item, Value> | { item: { id: null; name: string }; ok: false; error: IsardError };

/** One item's result, as `name: text` or as an object. */
export function reportOne<Item extends Named, Value>(
  io: Io,
  item: Item,
  value: Value,
  { json, text }: Presentation<Item, Value>,
): void {
  io.print({ id: item.id, name: item.name, ok: true, ...json(value, item) }, `${item.name}: ${text(value, item)}`);
}

/** Prints each one's result, then throws if any failed, so that the exit code tells. */
export async function reportOutcomes<Item extends Named, Value>(
  io: Io,
  { outcomes, single, misses }: BatchResult<Item, Value>,
  presentation: Presentation<Item, Value>,
): Promise<void> {
  const [only] = outcomes;
  if (single && only) {
    if (!only.ok) throw only.error;
    return reportOne(io, only.item, only.value, presentation);
  }

  const { json, text } = presentation;
  const rows: Row<Item, Value>[] = [
    ...outcomes,
    ...misses.map(({ query, error }) => ({ item: { id: null, name: query }, ok: false as const, error })),
  ];
  const data = rows.map((row) => ({
    id: row.item.id,
    name: row.item.name,
    ok: row.ok,
    ...(row.ok ? json(row.value, row.item) : { error: errorJson(row.error) }),
  }));
  const columns: Column<Row<Item, Value>>[] = [
    { header: "Name", value: ({ item }) => item.name, whole: true },
    { header: "Result", value: ({ ok }) => (ok ? "ok" : "failed"), color: ({ ok }) => (ok ? "green" : "red") },
    { header: "Detail", value: (row) => (row.ok ? text(row.value, row.item) : row.error.message), whole: true },
  ];
  await io.printTable(data, columns, rows, "There was nothing to do.");

  if (!io.json) noteNextSteps(io, rows);
  const error = batchError(rows);
  if (error) throw error;
}

/** Each piece of advice once, after the names that it is for. */
function noteNextSteps(io: Io, rows: Row<Named, unknown>[]): void {
  const namesByStep = new Map<string, string[]>();
  for (const row of rows) {
    if (row.ok || row.error.kind === "cancelled") continue;
    const { next } = errorJson(row.error);
    namesByStep.set(next, [...(namesByStep.get(next) ?? []), row.item.name]);
  }
  for (const [step, names] of namesByStep) io.note(`${names.join(", ")}: ${step}`);
}
