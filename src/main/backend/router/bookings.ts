import * as z from "zod/mini";
import { byId } from "./schemas";
import { accountProcedure, router } from "./trpc";

const bookingsProcedure = accountProcedure.use(async ({ ctx, next }) =>
  next({ ctx: { bookings: await ctx.account.loadBookings() } }),
);

const target = z.union([z.object({ desktop: byId }), z.object({ class: byId })]);

export const bookingsRouter = router({
  list: bookingsProcedure.query(({ ctx }) => ctx.bookings.list(ctx.operation)),
  bookable: bookingsProcedure.query(({ ctx }) => ctx.bookings.listBookable(ctx.operation)),
  calendar: bookingsProcedure.input(target).query(({ ctx, input }) => ctx.bookings.calendar(input, ctx.operation)),
  add: bookingsProcedure
    .input(z.object({ target, from: z.string(), until: z.string() }))
    .mutation(({ ctx, input }) => ctx.bookings.book(input, ctx.operation)),
  cancel: bookingsProcedure
    .input(byId)
    .mutation(({ ctx, input }) => ctx.bookings.cancel({ booking: input }, ctx.operation)),
});
