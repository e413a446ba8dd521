import type { Catalog } from "../catalog";

export const updates = {
  errors: {},
  phrases: {},
} as const satisfies Catalog;
