import type { Catalog } from "../catalog";

export const app = {
  errors: {},
  phrases: {},
} as const satisfies Catalog;
