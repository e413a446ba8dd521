import type { Wiring } from "./index";

export type SeedsServices = Record<never, never>;

export function seedsServices(_wiring: Wiring): SeedsServices {
  return {};
}
