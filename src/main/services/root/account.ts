import type { Wiring } from "./index";

export type AccountServices = Record<never, never>;

export function accountServices(_wiring: Wiring): AccountServices {
  return {};
}
