import * as z from "zod/mini";
import { msg } from "../../../common/messages/message";
import { audience, byId, id, settingsChange } from "./schemas";
import { accountProcedure, router } from "./trpc";

export const templatesRouter = router({
  /** The templates that a desktop can be made from. */
  list: accountProcedure.query(({ ctx }) => ctx.account.templates.list({}, ctx.operation)),

  /** The same list, with a teacher's disabled templates. */
  listAll: accountProcedure.query(({ ctx }) => ctx.account.templates.list({ all: true }, ctx.operation)),

  hardware: accountProcedure
    .input(byId)
    .query(async ({ ctx, input }) => (await ctx.account.templates.getSettings(input, ctx.operation)).hardware),

  /** Returns once the server has accepted the request. A task then waits until the template is ready. */
  promote: accountProcedure
    .input(z.object({ desktopId: id, name: z.string(), description: z.string(), enabled: z.boolean() }))
    .mutation(async ({ ctx: { account, tasks, operation }, input }) => {
      const template = await account.templates.create({ ...input, desktop: { id: input.desktopId } }, operation);
      const { id: subject, name } = template;
      const plan = { title: msg("template-making", { name }), done: msg("template-made", { name }), subject };
      return tasks.start(plan, (task) => account.templates.waitUntilReady({ template }, task));
    }),

  duplicate: accountProcedure
    .input(z.object({ id, name: z.string(), description: z.string(), enabled: z.boolean() }))
    .mutation(({ ctx, input: { id, ...duplicate } }) =>
      ctx.account.templates.duplicate({ template: { id }, ...duplicate }, ctx.operation),
    ),

  convertToDesktop: accountProcedure
    .input(z.object({ id, name: z.string() }))
    .mutation(async ({ ctx, input: { id, name }, signal }) => {
      // The dialog that calls this has said what will happen.
      await ctx.account.templates.convertToDesktop({ template: { id }, name, confirmed: true }, { signal });
      await ctx.account.watcher.desktops.refresh(signal);
    }),

  edit: accountProcedure
    .input(z.object({ id, change: z.extend(settingsChange, { enabled: z.optional(z.boolean()) }) }))
    .mutation(({ ctx, input: { id, change } }) =>
      ctx.account.templates.edit({ template: { id }, change }, ctx.operation),
    ),

  delete: accountProcedure
    .input(byId)
    .mutation(({ ctx, input }) => ctx.account.templates.delete({ template: input }, ctx.operation)),

  audience: accountProcedure
    .input(byId)
    .query(
      async ({ ctx, input }) => (await ctx.account.templates.getAudience({ template: input }, ctx.operation)).audience,
    ),

  share: accountProcedure.input(z.object({ id, audience })).mutation(async ({ ctx, input: { id, audience } }) => {
    await ctx.account.templates.share({ template: { id }, audience }, ctx.operation);
  }),
});
