import { BOOKING, type NamedBooking } from "../../../src/main/services/desktops/bookings";
import type { CommandContext } from "../../context";
import { reportOne } from "../../shared/batch-output";
import { acceptBeforePrompt, chooseOne } from "../../shared/choose";
import { localTime } from "../../shared/time";

export async function run(
  context: CommandContext,
  name: string | undefined,
  { yes }: { yes?: boolean },
): Promise<void> {
  const { services, io, ctx } = context;
  const allowance = await services.allowance();
  const booking = await chooseOne<NamedBooking>(context, name, {
    kind: BOOKING,
    list: () => allowance.bookings(ctx),
    accept: acceptBeforePrompt(context, yes),
    hint: ({ start }) => localTime(start) ?? undefined,
  });
  await allowance.cancelBooking(booking, { ...ctx, confirmed: yes });
  reportOne(io, booking, booking, { json: ({ start, end }) => ({ start, end }), text: () => "booking cancelled" });
}
