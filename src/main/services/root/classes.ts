import type { Wiring } from "./index";

export type ClassesServices = Record<never, never>;

export function classesServices(_wiring: Wiring): ClassesServices {
  return {};
}
