import { IsardError } from "../../../src/common/errors";
import type { BookingTarget } from "../../../src/main/services";
import type { FlagDefinition } from "../../definition";

export const bookedClassFlag = {
  value: "name",
  help: "A class, in place of a desktop",
  single: true,
} as const satisfies FlagDefinition;

export function toBookingTarget(name: string | undefined, className: string | undefined): BookingTarget {
  if (className === undefined) return { desktop: { name } };
  if (name === undefined) return { class: { name: className } };
  throw new IsardError("usage", {
    problem: "A desktop cannot be named together with --class.",
    hint: "Give one of them.",
  });
}

/** This computer's time zone, in which times are read and shown. */
export function timeZoneName(): string {
  return Intl.DateTimeFormat().resolvedOptions().timeZone ?? "local";
}
