import { IsardError } from "../../../common/errors";
import { localTime } from "../../../common/formats";
import { BOOKING_DAYS_AHEAD } from "../../../common/limits";
import { msg } from "../../../common/messages/message";
import type { Booking, Named, TimeSpan } from "../../../common/model";
import { can } from "../../../common/permissions";
import { acceptBeforePrompt, type Ref, Selector } from "../names/selector";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { changeOnce } from "../operations/send-once";
import { deploymentsWithGpu } from "./class-gpus";
import type { BookingDeps } from "./deps";

const DAY_MS = 86_400_000;

/** A GPU booking with the name of its desktop or class, which is how a user knows it. */
export interface NamedBooking extends Booking, Named {
  /** Whether the user made it. A student also sees the bookings of their class. */
  owned: boolean;
}

/** Current and future bookings, the soonest first. */
export async function list(deps: BookingDeps, { signal }: OperationContext): Promise<NamedBooking[]> {
  const { api } = deps;
  const [user, desktops] = await Promise.all([api.user(signal), api.desktops(signal)]);
  const now = deps.serverTime();
  const [from, to] = [new Date(now - DAY_MS), new Date(now + BOOKING_DAYS_AHEAD * DAY_MS)];
  const [own, ofClasses] = await Promise.all([
    api.bookings(from, to, signal),
    can(user, "manage-classes")
      ? classBookings(deps, { start: from.toISOString(), end: to.toISOString() }, signal)
      : [],
  ]);
  const names = new Map(desktops.map(({ id, name }) => [id, name]));
  return [...new Map([...own, ...ofClasses].map((booking) => [booking.id, booking])).values()]
    .filter(({ end }) => Date.parse(end) > now)
    .map((booking) => ({
      ...booking,
      name: names.get(booking.itemId) ?? booking.title,
      owned: booking.userId === user.id,
    }))
    .sort((a, b) => Date.parse(a.start) - Date.parse(b.start));
}

/** The bookings of a teacher's classes. The user's own list has them only if the user has exactly one class desktop. */
async function classBookings({ api }: BookingDeps, span: TimeSpan, signal?: AbortSignal): Promise<Booking[]> {
  const deployments = await deploymentsWithGpu(api, await api.deployments(signal), signal);
  const calendars = await Promise.all(
    deployments.map(({ id }) => api.bookingCalendar({ type: "deployment", id }, span, signal)),
  );
  return calendars.flatMap(({ bookings }) => bookings);
}

export async function cancel(
  deps: BookingDeps,
  input: ConfirmOptions & { booking: Ref },
  ctx: OperationContext,
): Promise<NamedBooking> {
  const bookings = new Selector<NamedBooking>({
    noun: "booking",
    list: () => list(deps, ctx),
    hint: ({ start }) => localTime(start) ?? undefined,
  });
  const booking = await bookings.one(input.booking, { accept: acceptBeforePrompt(input, ctx) }, ctx);
  const { name } = booking;
  if (!can(await deps.api.user(ctx.signal), "cancel-booking", booking))
    throw new IsardError("booking-not-yours", { name });
  await confirmDestructive({ question: msg("booking-cancel-question", { name, server: deps.host }) }, input, ctx);
  await changeOnce(
    () => deps.api.cancelBooking(booking.id, ctx.signal),
    async () => (await bookings.list(ctx)).every(({ id }) => id !== booking.id),
    ctx.signal,
  );
  return booking;
}
