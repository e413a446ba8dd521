import * as z from "zod/mini";
import { msg } from "../../../common/messages/message";
import type { MediaLibrary } from "../../services/media/media";
import type { Media } from "../../services/model";
import type { Tasks } from "../tasks";
import { liveFeed } from "./live";
import { byId, id, settingsChange } from "./schemas";
import { procedure, router } from "./trpc";

const people = z.union([z.array(id), z.literal("everybody")]);

const templatesRouter = router({
  /** Those that a desktop can be made from. */
  list: procedure.query(async ({ ctx }) => (await ctx.services.templates()).list(ctx.operation)),

  /** A teacher's disabled ones too. */
  listAll: procedure.query(async ({ ctx }) => (await ctx.services.templates()).listAll(ctx.operation)),

  hardware: procedure
    .input(byId)
    .query(
      async ({ ctx, input }) => (await (await ctx.services.templates()).settings(input.id, ctx.operation)).hardware,
    ),

  /** Resolves once the server has taken it on. The rest is a task. */
  promote: procedure
    .input(z.object({ desktopId: id, name: z.string(), description: z.string(), enabled: z.boolean() }))
    .mutation(async ({ ctx: { services, tasks, operation }, input: { desktopId, ...promotion } }) => {
      const desktop = await (await services.desktops()).get(desktopId, operation);
      const templates = await services.templates();
      const template = await templates.beginPromotion(desktop, promotion, operation);
      const named = { name: template.name };
      const plan = {
        title: msg("template-making", named),
        done: msg("template-made", named),
        subject: template.id,
      };
      return tasks.start(plan, (task) => templates.waitUntilReady(template, task));
    }),

  edit: procedure
    .input(z.object({ id, change: z.extend(settingsChange, { enabled: z.optional(z.boolean()) }) }))
    .mutation(async ({ ctx: { services, operation }, input }) => {
      const templates = await services.templates();
      await templates.edit(await templates.get(input.id, operation), input.change, operation);
    }),

  delete: procedure.input(byId).mutation(async ({ ctx: { services, operation }, input }) => {
    const templates = await services.templates();
    await templates.delete(await templates.get(input.id, operation), operation);
  }),

  audience: procedure.input(byId).query(async ({ ctx: { services, operation }, input }) => {
    const audience = await (await services.templates()).audience(input.id, operation);
    return (await services.people()).name(audience, operation);
  }),

  share: procedure
    .input(z.object({ id, audience: z.object({ groups: people, users: people }) }))
    .mutation(async ({ ctx, input }) =>
      (await ctx.services.templates()).share(input.id, input.audience, ctx.operation),
    ),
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
    .mutation(async ({ ctx: { services, tasks, operation }, input }) => {
      const library = await services.media();
      return followDownload(tasks, library, await library.add(input, operation));
    }),

  retry: procedure.input(byId).mutation(async ({ ctx: { services, tasks, operation }, input }) => {
    const library = await services.media();
    return followDownload(tasks, library, await library.retry(await library.get(input.id, operation), operation));
  }),

  delete: procedure.input(byId).mutation(async ({ ctx: { services, operation }, input }) => {
    const library = await services.media();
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
  people: procedure
    .input(z.object({ kind: z.enum(["groups", "users", "teachers"]), term: z.string() }))
    .query(async ({ ctx, input }) => (await ctx.services.people()).find(input.kind, input.term, ctx.operation)),
});
