import type { Wiring } from "./index";

export type ViewersServices = Record<never, never>;

export function viewersServices(_wiring: Wiring): ViewersServices {
  return {};
}
