import { IsardError } from "../../../common/errors";
import { BOOKING_DAYS_AHEAD } from "../../../common/limits";
import type { BookableItem, Booking, BookingLimits, Desktop, FreeSpan, Named } from "../../../common/model";
import { can } from "../../../common/permissions";
import type { Ref } from "../names/selector";
import type { OperationContext } from "../operations/operation-context";
import { deploymentsWithGpu } from "./class-gpus";
import type { BookingDeps } from "./deps";
import { intersect, subtract } from "./spans";

export const MINUTE_MS = 60_000;

/** What to book: one of the user's desktops, or a class. */
export type BookingTarget = { desktop: Ref } | { class: Ref };

/** When a desktop or a class can be booked. */
export interface BookingCalendar extends Named {
  /** What the server books. A class on 16 has a deployment for each machine. */
  items: BookableItem[];
  limits: BookingLimits;
  /** The first start and the last end that may be booked. */
  earliest: string;
  latest: string;
  bookings: Booking[];
  free: FreeSpan[];
}

const isBookable = ({ needsBooking, deploymentId }: Desktop): boolean => needsBooking && deploymentId === null;

/** The user's desktops and classes that have a GPU. */
export async function listBookable(
  deps: BookingDeps,
  ctx: OperationContext,
): Promise<Record<"desktops" | "classes", Named[]>> {
  const { api } = deps;
  const [user, desktops] = await Promise.all([api.user(ctx.signal), deps.desktops.list(ctx)]);
  const classes = can(user, "manage-classes") ? await deps.classes.list(ctx) : [];
  const withGpu = await deploymentsWithGpu(
    api,
    classes.flatMap(({ deployments }) => deployments),
    ctx.signal,
  );
  return {
    desktops: desktops.filter(isBookable),
    classes: classes.filter(({ deployments }) => deployments.some((deployment) => withGpu.includes(deployment))),
  };
}

export async function calendar(
  deps: BookingDeps,
  target: BookingTarget,
  ctx: OperationContext,
): Promise<BookingCalendar> {
  const { api } = deps;
  const { id, name, items } = await resolveTarget(deps, target, ctx);
  const thisMinute = Math.floor(deps.serverTime() / MINUTE_MS) * MINUTE_MS;
  const inMinutes = (minutes: number): string => new Date(thisMinute + minutes * MINUTE_MS).toISOString();
  const latest = inMinutes(BOOKING_DAYS_AHEAD * 24 * 60);
  const [allLimits, calendars] = await Promise.all([
    Promise.all(items.map((item) => api.bookingLimits(item, ctx.signal))),
    Promise.all(items.map((item) => api.bookingCalendar(item, { start: inMinutes(0), end: latest }, ctx.signal))),
  ]);
  const limits = {
    noticeMinutes: Math.max(...allLimits.map(({ noticeMinutes }) => noticeMinutes)),
    maxMinutes: lowest(allLimits.map(({ maxMinutes }) => maxMinutes)),
    maxBookings: lowest(allLimits.map(({ maxBookings }) => maxBookings)),
  };
  const earliest = inMinutes(limits.noticeMinutes + 1);
  const bookings = calendars.flatMap((each) => each.bookings);
  const freeForAll = calendars
    .map(({ free }) => free)
    .reduce(intersect, [{ start: earliest, end: latest, displacesOthers: false }]);
  return { id, name, items, limits, earliest, latest, bookings, free: bookings.reduce(subtract, freeForAll) };
}

async function resolveTarget(
  { api, desktops, classes }: BookingDeps,
  target: BookingTarget,
  ctx: OperationContext,
): Promise<Named & { items: BookableItem[] }> {
  if ("desktop" in target) {
    const desktop = await desktops.one(target.desktop, { accept: "substring", pickerFilter: isBookable }, ctx);
    const { id, name } = desktop;
    if (!desktop.needsBooking) throw new IsardError("booking-no-gpu", { name });
    if (!isBookable(desktop)) throw new IsardError("booking-class-desktop", { name });
    return { id, name, items: [{ type: "desktop", id }] };
  }
  const { id, name, deployments } = await classes.one(target.class, { accept: "substring" }, ctx);
  const withGpu = await deploymentsWithGpu(api, deployments, ctx.signal);
  if (withGpu.length === 0) throw new IsardError("booking-no-gpu", { name });
  return { id, name, items: withGpu.map((deployment) => ({ type: "deployment", id: deployment.id })) };
}

function lowest(limits: (number | null)[]): number | null {
  const set = limits.filter((limit) => limit !== null);
  return set.length > 0 ? Math.min(...set) : null;
}
