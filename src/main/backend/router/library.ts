import * as z from "zod/mini";
import { msg } from "../../../common/messages/message";
import type { Media } from "../../../common/model";
import type { MediaLibrary } from "../../services/media/media";
import type { Tasks } from "../tasks";
import { liveFeed } from "./live";
import { byId, id, settingsChange } from "./schemas";
import { accountProcedure, router } from "./trpc";

const people = z.union([z.array(id), z.literal("everybody")]);

const templatesRouter = router({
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

const mediaRouter = router({
  watch: accountProcedure.subscription(({ ctx, signal }) => liveFeed(signal, async () => ctx.account.watcher.media)),

  /** Media shared by others sends no events. The list arrives by `watch`. */
  refresh: accountProcedure.mutation(async ({ ctx, signal }) => {
    await ctx.account.watcher.media.refresh(signal);
  }),

  /** Resolves once the server has taken the address. The download is a task. */
  add: accountProcedure
    .input(z.object({ name: z.string(), url: z.string(), description: z.string() }))
    .mutation(async ({ ctx: { account, tasks, operation }, input }) => {
      const library = account.media;
      return followDownload(tasks, library, await library.add(input, operation));
    }),

  retry: accountProcedure.input(byId).mutation(async ({ ctx: { account, tasks, operation }, input }) => {
    const library = account.media;
    return followDownload(tasks, library, await library.retry(await library.get(input.id, operation), operation));
  }),

  delete: accountProcedure.input(byId).mutation(async ({ ctx: { account, operation }, input }) => {
    const library = account.media;
    await library.delete(await library.get(input.id, operation), operation);
  }),
});

function followDownload(tasks: Tasks, library: MediaLibrary, media: Media): number {
  const named = { name: media.name };
  const plan = {
    title: msg("media-downloading", named),
    done: msg("media-downloaded", named),
    subject: media.id,
  };
  return tasks.start(plan, (task) => library.downloadOrAbort(media, task));
}

export const libraryRouter = router({
  templates: templatesRouter,
  media: mediaRouter,
  people: accountProcedure
    .input(z.object({ kind: z.enum(["groups", "users", "teachers"]), term: z.string() }))
    .query(async ({ ctx, input }) => ctx.account.people.find(input.kind, input.term, ctx.operation)),
});
