import { msg } from "../../../common/messages/message";
import type { Booking, Named, Quota } from "../../../common/model";
import type { IsardApi } from "../../isardvdi/api";
import type { NameKind } from "../names/resolve";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { changeOnce } from "../operations/send-once";

export const BOOKING: NameKind = { noun: "booking", listCommand: "isard booking list" };

const DAY_MS = 86_400_000;
const DAYS_AHEAD = 90;

/** Named after its desktop, which is what a person knows it by. */
export type NamedBooking = Booking & Named;

/** What the user may use: the quota, and bookings of GPUs. */
export class Allowance {
  constructor(
    private readonly api: IsardApi,
    private readonly server: string,
  ) {}

  quota({ signal }: OperationContext = {}): Promise<Quota> {
    return this.api.quota(signal);
  }

  /** Current and future ones, the soonest first. */
  async bookings({ signal }: OperationContext = {}): Promise<NamedBooking[]> {
    const now = Date.now();
    const [bookings, desktops] = await Promise.all([
      this.api.bookings(new Date(now - DAY_MS), new Date(now + DAYS_AHEAD * DAY_MS), signal),
      this.api.desktops(signal),
    ]);
    const names = new Map(desktops.map(({ id, name }) => [id, name]));
    return bookings
      .filter(({ end }) => Date.parse(end) > now)
      .map((booking) => ({ ...booking, name: names.get(booking.itemId) ?? booking.title }))
      .sort((a, b) => Date.parse(a.start) - Date.parse(b.start));
  }

  async cancelBooking({ id, name }: Named, consent: ConfirmOptions): Promise<void> {
    await confirmDestructive({ question: msg("booking-cancel-question", { name, server: this.server }) }, consent);
    await changeOnce(
      () => this.api.cancelBooking(id, consent.signal),
      async () => (await this.bookings(consent)).every((booking) => booking.id !== id),
      consent.signal,
    );
  }
}
