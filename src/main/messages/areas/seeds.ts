import type { Catalog } from "../catalog";

export const seeds = {
  errors: {},
  phrases: {},
} as const satisfies Catalog;
