import type { Catalog } from "../catalog";

export const library = {
  errors: {},
  phrases: {},
} as const satisfies Catalog;
