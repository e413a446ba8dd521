import type { Catalog } from "../catalog";

export const desktops = {
  errors: {},
  phrases: {},
} as const satisfies Catalog;
