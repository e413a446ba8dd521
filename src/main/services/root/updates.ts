import type { Wiring } from "./index";

export type UpdatesServices = Record<never, never>;

export function updatesServices(_wiring: Wiring): UpdatesServices {
  return {};
}
