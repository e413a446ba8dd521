import type { Catalog } from "../catalog";

export const classes = {
  errors: {},
  phrases: {},
} as const satisfies Catalog;
