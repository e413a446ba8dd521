import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";
import { bookingJson } from "../../json/booking";
import { reportOne } from "../../shared/batch-output";

export default defineCommand({
  name: "cancel",
  summary: "Cancel a booking",
  arguments: {
    booking: {
      usage: "[booking]",
      help: "Its id, or the name of its desktop or class; left out, pick from a list",
      complete: "desktop",
    },
  },
  flags: { yes: yesFlag, json: jsonFlag },
  async run({ account, io, ctx }, { booking: name }, flags) {
    const booking = await (await account.loadBookings()).cancel({ booking: { name }, confirmed: flags.yes }, ctx);
    reportOne(io, booking, booking, { json: bookingJson, text: () => "booking cancelled" });
  },
});
