import { localTime } from "../../../common/formats";
import { msg } from "../../../common/messages/message";
import type { Booking, Named } from "../../../common/model";
import { acceptBeforePrompt, type Ref, Selector } from "../names/selector";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { changeOnce } from "../operations/send-once";
import type { DesktopDeps } from "./deps";

const DAY_MS = 86_400_000;
const DAYS_AHEAD = 90;

/** A GPU booking with the name of its desktop, which is how a user knows it. */
export type NamedBooking = Booking & Named;

/** Current and future bookings, the soonest first. */
export async function listBookings({ api }: DesktopDeps, { signal }: OperationContext): Promise<NamedBooking[]> {
  const now = Date.now();
  const [bookings, desktops] = await Promise.all([
    api.bookings(new Date(now - DAY_MS), new Date(now + DAYS_AHEAD * DAY_MS), signal),
    api.desktops(signal),
  ]);
  const names = new Map(desktops.map(({ id, name }) => [id, name]));
  return bookings
    .filter(({ end }) => Date.parse(end) > now)
    .map((booking) => ({ ...booking, name: names.get(booking.itemId) ?? booking.title }))
    .sort((a, b) => Date.parse(a.start) - Date.parse(b.start));
}

export async function cancelBooking(
  deps: DesktopDeps,
  input: ConfirmOptions & { booking: Ref },
  ctx: OperationContext,
): Promise<NamedBooking> {
  const bookings = new Selector<NamedBooking>({
    noun: "booking",
    list: () => listBookings(deps, ctx),
    hint: ({ start }) => localTime(start) ?? undefined,
  });
  const booking = await bookings.one(input.booking, { accept: acceptBeforePrompt(input, ctx) }, ctx);
  const question = msg("booking-cancel-question", { name: booking.name, server: deps.host });
  await confirmDestructive({ question }, input, ctx);
  await changeOnce(
    () => deps.api.cancelBooking(booking.id, ctx.signal),
    async () => (await bookings.list(ctx)).every(({ id }) => id !== booking.id),
    ctx.signal,
  );
  return booking;
}
