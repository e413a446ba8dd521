import { byId } from "./schemas";
import { accountProcedure, router } from "./trpc";

export const bookingsRouter = router({
  list: accountProcedure.query(({ ctx }) => ctx.account.desktops.listBookings(ctx.operation)),
  cancel: accountProcedure
    .input(byId)
    .mutation(({ ctx, input }) => ctx.account.desktops.cancelBooking({ booking: input }, ctx.operation)),
});
