// Lenient readers for single values. A schema library would cost start-up time, and a copy of every row.

import type { Named } from "../../../common/model";

export type Row = Readonly<Record<string, unknown>>;

export function isRow(value: unknown): value is Row {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function row(value: unknown): Row {
  return isRow(value) ? value : {};
}

export function list(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** The server writes "nothing" as null, false or an empty string. */
export function optionalText(value: unknown): string | null {
  return typeof value === "string" && value !== "" ? value : null;
}

export function text(value: unknown): string {
  return typeof value === "string" ? value : "";
}

export function texts(value: unknown): string[] {
  return list(value).filter((item) => typeof item === "string");
}

export function optionalNumber(value: unknown): number | null {
  const number = typeof value === "string" && value.trim() !== "" ? Number(value) : value;
  return typeof number === "number" && Number.isFinite(number) ? number : null;
}

/** From epoch seconds, or from a date such as `2026-03-01T14:30+0000`. */
export function optionalTime(value: unknown): string | null {
  if (!value || (typeof value !== "number" && typeof value !== "string")) return null;
  const date = new Date(typeof value === "number" ? value * 1000 : value);
  return Number.isNaN(date.getTime()) ? null : date.toISOString();
}

/** Rows without an id are placeholders for things that are hidden or gone. */
export function rows(value: unknown): Row[] {
  return list(value).filter((item): item is Row => isRow(item) && optionalText(item.id) !== null);
}

export function named({ id, name }: Row): Named {
  return { id: text(id), name: optionalText(name) ?? text(id) };
}

/** Some routes give ids, others objects. */
export function ids(value: unknown): string[] {
  return texts(list(value).map((item) => (isRow(item) ? item.id : item)));
}
