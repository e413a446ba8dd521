import * as z from "zod/mini";
import { MAX_PORT } from "../../../common/limits";
import { byId } from "./schemas";
import { accountProcedure, router } from "./trpc";

const bastionProcedure = accountProcedure
  .input(byId)
  .use(async ({ ctx, next }) =>
    next({ ctx: { bastion: await (await ctx.account.loadGuests()).loadBastionSettings() } }),
  );

const port = z.int().check(z.gte(1), z.lte(MAX_PORT));
const domains = z.optional(z.array(z.string()));
const change = z.partial(
  z.object({ ssh: z.boolean(), web: z.boolean(), sshPort: port, httpPort: port, httpsPort: port }),
);

export const bastionRouter = router({
  domains: bastionProcedure.query(({ ctx, input }) => ctx.bastion.customDomains({ desktop: input }, ctx.operation)),
  changeDomains: bastionProcedure
    .input(z.object({ add: domains, remove: domains }))
    .mutation(({ ctx, input: { id, add, remove } }) =>
      ctx.bastion.customDomains({ desktop: { id }, add, remove }, ctx.operation),
    ),
  ofClass: bastionProcedure.query(({ ctx, input }) => ctx.bastion.classBastion({ class: input }, ctx.operation)),
  changeClass: bastionProcedure
    .input(z.object({ change }))
    .mutation(({ ctx, input: { id, change } }) => ctx.bastion.classBastion({ class: { id }, change }, ctx.operation)),
});
