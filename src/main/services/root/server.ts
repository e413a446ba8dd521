import type { Wiring } from "./index";

export type ServerServices = Record<never, never>;

export function serverServices(_wiring: Wiring): ServerServices {
  return {};
}
