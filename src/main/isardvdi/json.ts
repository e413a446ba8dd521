// Lenient readers of JSON values: a value of the wrong type gives an empty one.
// A schema library would add to the start-up time of every command, and would copy every item of a list.

import type { Named } from "../../common/model";

export type JsonObject = Readonly<Record<string, unknown>>;

/** Parses JSON. Returns undefined for text that is not JSON. */
export function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** Parses a JSON object. Any other text gives an empty object. */
export function parseObject(json: string): JsonObject {
  return asObject(parseJson(json));
}

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function asObject(value: unknown): JsonObject {
  return isObject(value) ? value : {};
}

export function asArray(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** A non-empty string, or undefined. The server writes "no value" as null, false or an empty string. */
export function optionalString(value: unknown): string | undefined {
  return typeof value === "string" && value !== "" ? value : undefined;
}

/** As `optionalString`, but with null, as the model's fields have. */
export function nullableString(value: unknown): string | null {
  return optionalString(value) ?? null;
}

export function asString(value: unknown): string {
  return typeof value === "string" ? value : "";
}

export function asStrings(value: unknown): string[] {
  return asArray(value).filter((item) => typeof item === "string");
}

export function nullableNumber(value: unknown): number | null {
  const number = typeof value === "string" && value.trim() !== "" ? Number(value) : value;
  return typeof number === "number" && Number.isFinite(number) ? number : null;
}

/** An ISO time, from epoch seconds or from a date such as `2026-03-01T14:30+0000`. */
export function nullableTime(value: unknown): string | null {
  if (!value || (typeof value !== "number" && typeof value !== "string")) return null;
  const date = new Date(typeof value === "number" ? value * 1000 : value);
  return Number.isNaN(date.getTime()) ? null : date.toISOString();
}

/** The objects in a list that have an id. The others are placeholders for things that are hidden or deleted. */
export function asItems(value: unknown): JsonObject[] {
  return asArray(value).filter((item): item is JsonObject => isObject(item) && nullableString(item.id) !== null);
}

export function asNamed({ id, name }: JsonObject): Named {
  return { id: asString(id), name: nullableString(name) ?? asString(id) };
}

export function asNamedList(value: unknown): Named[] {
  return asItems(value).map(asNamed);
}

/** The ids in a list. Some routes list ids, and others list objects. */
export function asIds(value: unknown): string[] {
  return asStrings(asArray(value).map((item) => (isObject(item) ? item.id : item)));
}
