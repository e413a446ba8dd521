import type { Wiring } from "./index";

export type DoctorServices = Record<never, never>;

export function doctorServices(_wiring: Wiring): DoctorServices {
  return {};
}
