import type { Catalog } from "../catalog";

export const doctor = {
  errors: {},
  phrases: {},
} as const satisfies Catalog;
