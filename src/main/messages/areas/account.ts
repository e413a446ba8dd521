import type { Catalog } from "../catalog";

export const account = {
  errors: {},
  phrases: {},
} as const satisfies Catalog;
