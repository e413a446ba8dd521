import * as z from "zod/mini";
import { phrase } from "../../../common/messages/message";
import type { MediaLibrary } from "../../services/media/media";
import type { Media } from "../../services/model";
import type { Tasks } from "../tasks";
import { liveFeed } from "./live";
import { byId, id, settingsChange } from "./schemas";
import { procedure, router } from "./trpc";

const people = z.union([z.array(id), z.literal("everybody")]);

const templatesRouter = router({
  /** Those that a desktop can be made from. */
  list: procedure.query(async ({ ctx }) => (await ctx.services.templates()).list(ctx.work)),

  /** A teacher's disabled ones too. */
  listAll: procedure.query(async ({ ctx }) => (await ctx.services.templates()).listAll(ctx.work)),

  hardware: procedure
    .input(byId)
    .query(async ({ ctx, input }) => (await (await ctx.services.templates()).settings(input.id, ctx.work)).hardware),

  /** Resolves once the server has taken it on. The rest is a task. */
  promote: procedure
    .input(z.object({ desktopId: id, name: z.string(), description: z.string(), enabled: z.boolean() }))
    .mutation(async ({ ctx: { services, tasks, work }, input: { desktopId, ...promotion } }) => {
      const desktop = await (await services.desktops()).get(desktopId, work);
      const templates = await services.templates();
      const template = await templates.beginPromotion(desktop, promotion, work);
      const named = { name: template.name };
      const plan = {
        title: phrase("template-making", named),
        done: phrase("template-made", named),
        subject: template.id,
      };
      return tasks.start(plan, (task) => templates.waitUntilReady(template, task));
    }),

  edit: procedure
    .input(z.object({ id, change: z.extend(settingsChange, { enabled: z.optional(z.boolean()) }) }))
    .mutation(async ({ ctx: { services, work }, input }) => {
      const templates = await services.templates();
      await templates.edit(await templates.get(input.id, work), input.change, work);
    }),

  delete: procedure.input(byId).mutation(async ({ ctx: { services, work }, input }) => {
    const templates = await services.templates();
    await templates.delete(await templates.get(input.id, work), work);
  }),

  audience: procedure.input(byId).query(async ({ ctx: { services, work }, input }) => {
    const audience = await (await services.templates()).audience(input.id, work);
    return (await services.people()).name(audience, work);
  }),

  share: procedure
    .input(z.object({ id, audience: z.object({ groups: people, users: people }) }))
    .mutation(async ({ ctx, input }) => (await ctx.services.templates()).share(input.id, input.audience, ctx.work)),
});

const mediaRouter = router({
  watch: procedure.subscription(({ ctx, signal }) =>
    liveFeed(signal, async () => (await ctx.services.watcher()).media),
  ),

  /** Media shared by others sends no events. The list arrives by `watch`. */
  refresh: procedure.mutation(async ({ ctx, signal }) => {
    await (await ctx.services.watcher()).media.refresh(signal);
  }),

  /** Resolves once the server has taken the address. The download is a task. */
  add: procedure
    .input(z.object({ name: z.string(), url: z.string(), description: z.string() }))
    .mutation(async ({ ctx: { services, tasks, work }, input }) => {
      const library = await services.media();
      return followDownload(tasks, library, await library.add(input, work));
    }),

  retry: procedure.input(byId).mutation(async ({ ctx: { services, tasks, work }, input }) => {
    const library = await services.media();
    return followDownload(tasks, library, await library.retry(await library.get(input.id, work), work));
  }),

  delete: procedure.input(byId).mutation(async ({ ctx: { services, work }, input }) => {
    const library = await services.media();
    await library.delete(await library.get(input.id, work), work);
  }),
});

function followDownload(tasks: Tasks, library: MediaLibrary, media: Media): number {
  const named = { name: media.name };
  const plan = {
    title: phrase("media-downloading", named),
    done: phrase("media-downloaded", named),
    subject: media.id,
  };
  return tasks.start(plan, (task) => library.downloadOrAbort(media, task));
}

export const libraryRouter = router({
  templates: templatesRouter,
  media: mediaRouter,
  people: procedure
    .input(z.object({ kind: z.enum(["groups", "users", "teachers"]), term: z.string() }))
    .query(async ({ ctx, input }) => (await ctx.services.people()).find(input.kind, input.term, ctx.work)),
});
