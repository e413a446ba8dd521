import { BOOKING, type NamedBooking } from "../../../src/main/services/desktops/bookings";
import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";
import { reportOne } from "../../shared/batch-output";
import { acceptBeforePrompt, chooseOne } from "../../shared/choose";
import { localTime } from "../../shared/time";

export default defineCommand({
  name: "cancel",
  summary: "Cancel a booking",
  arguments: {
    booking: {
      usage: "[booking]",
      help: "Its id or its desktop's name; left out, pick from a list",
      complete: "desktop",
    },
  },
  flags: { yes: yesFlag, json: jsonFlag },
  async run(context, { booking: name }, { yes }) {
    const { account, io, ctx } = context;
    const allowance = account.allowance;
    const booking = await chooseOne<NamedBooking>(context, name, {
      kind: BOOKING,
      list: () => allowance.bookings(ctx),
      accept: acceptBeforePrompt(context, yes),
      hint: ({ start }) => localTime(start) ?? undefined,
    });
    await allowance.cancelBooking(booking, { ...ctx, confirmed: yes });
    reportOne(io, booking, booking, { json: ({ start, end }) => ({ start, end }), text: () => "booking cancelled" });
  },
});
