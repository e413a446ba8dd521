import type { Catalog } from "../catalog";

export const network = {
  errors: {},
  phrases: {},
} as const satisfies Catalog;
