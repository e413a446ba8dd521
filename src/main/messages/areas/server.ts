import type { Catalog } from "../catalog";

export const server = {
  errors: {},
  phrases: {},
} as const satisfies Catalog;
