import type { Catalog } from "../catalog";

export const ssh = {
  errors: {},
  phrases: {},
} as const satisfies Catalog;
