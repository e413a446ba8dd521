import { byId } from "./schemas";
import { accountProcedure, router } from "./trpc";

const linkProcedure = accountProcedure
  .input(byId)
  .use(async ({ ctx, next }) => next({ ctx: { links: await ctx.account.loadDirectLinks() } }));

export const directLinksRouter = router({
  read: linkProcedure.query(({ ctx, input }) => ctx.links.read({ desktop: input }, ctx.operation)),
  turnOn: linkProcedure.mutation(({ ctx, input }) => ctx.links.turnOn({ desktop: input }, ctx.operation)),
  renew: linkProcedure.mutation(({ ctx, input }) => ctx.links.renew({ desktop: input }, ctx.operation)),
  turnOff: linkProcedure.mutation(({ ctx, input }) => ctx.links.turnOff({ desktop: input }, ctx.operation)),
});
