import * as z from "zod/mini";
import { msg } from "../../../common/messages/message";
import { byId, id, settingsChange } from "./schemas";
import { accountProcedure, router } from "./trpc";

const people = z.union([z.array(id), z.literal("everybody")]);

export const templatesRouter = router({
  /** Those that a desktop can be made from. */
  list: accountProcedure.query(async ({ ctx }) => ctx.account.templates.list(ctx.operation)),

  /** A teacher's disabled ones too. */
  listAll: accountProcedure.query(async ({ ctx }) => ctx.account.templates.listAll(ctx.operation)),

  hardware: accountProcedure
    .input(byId)
    .query(async ({ ctx, input }) => (await ctx.account.templates.settings(input.id, ctx.operation)).hardware),

  /** Resolves once the server has taken it on. The rest is a task. */
  promote: accountProcedure
    .input(z.object({ desktopId: id, name: z.string(), description: z.string(), enabled: z.boolean() }))
    .mutation(async ({ ctx: { account, tasks, operation }, input: { desktopId, ...promotion } }) => {
      const desktop = await account.desktops.get({ desktop: { id: desktopId } }, operation);
      const templates = account.templates;
      const template = await templates.beginPromotion(desktop, promotion, operation);
      const named = { name: template.name };
      const plan = {
        title: msg("template-making", named),
        done: msg("template-made", named),
        subject: template.id,
      };
      return tasks.start(plan, (task) => templates.waitUntilReady(template, task));
    }),

  edit: accountProcedure
    .input(z.object({ id, change: z.extend(settingsChange, { enabled: z.optional(z.boolean()) }) }))
    .mutation(async ({ ctx: { account, operation }, input }) => {
      const templates = account.templates;
      await templates.edit(await templates.get(input.id, operation), input.change, operation);
    }),

  delete: accountProcedure.input(byId).mutation(async ({ ctx: { account, operation }, input }) => {
    const templates = account.templates;
    await templates.delete(await templates.get(input.id, operation), operation);
  }),

  audience: accountProcedure.input(byId).query(async ({ ctx: { account, operation }, input }) => {
    const audience = await account.templates.audience(input.id, operation);
    return account.people.name(audience, operation);
  }),

  share: accountProcedure
    .input(z.object({ id, audience: z.object({ groups: people, users: people }) }))
    .mutation(async ({ ctx, input }) => ctx.account.templates.share(input.id, input.audience, ctx.operation)),
});
