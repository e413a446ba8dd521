import type { Wiring } from "./index";

export type DesktopsServices = Record<never, never>;

export function desktopsServices(_wiring: Wiring): DesktopsServices {
  return {};
}
