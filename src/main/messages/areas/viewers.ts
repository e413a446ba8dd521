import type { Catalog } from "../catalog";

export const viewers = {
  errors: {},
  phrases: {},
} as const satisfies Catalog;
