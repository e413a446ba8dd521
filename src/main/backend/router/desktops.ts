import * as z from "zod/mini";
import { msg } from "../../../common/messages/message";
import type { WatcherEvent } from "../../services/live-data/types";
import { isOff } from "../../services/model";
import { runBatch } from "../../services/operations/run-on-many";
import { bookingsRouter, trashRouter } from "./holdings";
import { liveFeed } from "./live";
import { byId, byIds, hardware, id, settingsChange, toResults } from "./schemas";
import { stream } from "./subscription";
import { procedure, router } from "./trpc";

const bookMinutes = z.optional(z.int().check(z.positive()));

/** Procedures that take `ids` go on past a failure, and return each one's result. Destructive ones ask the window. */
export const desktopsRouter = router({
  watch: procedure.subscription(({ ctx, signal }) =>
    liveFeed(signal, async () => (await ctx.services.watcher()).desktops),
  ),

  /** The connection's status, notices, shutdown warnings, and which other lists have changed. */
  events: procedure.subscription(({ ctx, signal }) =>
    stream<WatcherEvent>(signal, async ({ emit }) => (await ctx.services.watcher()).subscribe(emit)),
  ),

  /** For a Refresh button, and for when the network returns. The list arrives by `watch`. */
  refresh: procedure.mutation(async ({ ctx, signal }) => {
    await (await ctx.services.watcher()).desktops.refresh(signal);
  }),

  reconnect: procedure.mutation(async ({ ctx }) => (await ctx.services.watcher()).reconnect()),

  /** How far the server's clock is ahead of this computer's, in ms. */
  clockOffset: procedure.query(async ({ ctx }) => (await ctx.services.transport()).serverTime() - Date.now()),

  /** Without the guest's password, which `credentials` gives when it is asked for. */
  settings: procedure.input(byId).query(async ({ ctx, input }) => {
    const { credentials, ...settings } = await (await ctx.services.desktops()).settings(input.id, ctx.operation);
    return { ...settings, guestUser: credentials.username };
  }),

  credentials: procedure
    .input(byId)
    .query(
      async ({ ctx, input }) => (await (await ctx.services.desktops()).settings(input.id, ctx.operation)).credentials,
    ),

  allowedHardware: procedure.query(async ({ ctx }) =>
    (await ctx.services.desktopEditor()).allowedHardware(ctx.operation),
  ),

  quota: procedure.query(async ({ ctx }) => (await ctx.services.allowance()).quota(ctx.operation)),

  start: procedure.input(z.extend(byIds, { bookMinutes })).mutation(async ({ ctx, input }) => {
    const desktops = await ctx.services.desktops();
    const operation = { ...ctx.operation, bookMinutes: input.bookMinutes };
    const chosen = await desktops.getMany(input.ids, operation);
    return toResults(await runBatch(chosen, { run: (desktop) => desktops.start(desktop, operation) }, operation));
  }),

  stop: procedure.input(byIds).mutation(async ({ ctx: { services, operation }, input }) => {
    const desktops = await services.desktops();
    const chosen = await desktops.getMany(input.ids, operation);
    return toResults(await runBatch(chosen, { run: (desktop) => desktops.stop(desktop, operation) }, operation));
  }),

  forceStop: procedure.input(byIds).mutation(async ({ ctx: { services, operation }, input }) => {
    const desktops = await services.desktops();
    const chosen = (await desktops.getMany(input.ids, operation)).filter((desktop) => !isOff(desktop));
    if (chosen.length > 0) await desktops.confirmForceStop(chosen, operation);
    return toResults(await runBatch(chosen, { run: (desktop) => desktops.forceStop(desktop, operation) }, operation));
  }),

  restart: procedure.input(byIds).mutation(async ({ ctx: { services, tasks, operation }, input }) => {
    const desktops = await services.desktops();
    const outcomes = await runBatch(await desktops.getMany(input.ids, operation), {
      run: (desktop) => {
        const plan = { title: msg("desktop-restarting", { name: desktop.name }), subject: desktop.id, quiet: true };
        return tasks.run(plan, (task) => desktops.restart(desktop, task));
      },
    });
    return toResults(outcomes);
  }),

  delete: procedure.input(z.extend(byIds, { permanent: z.optional(z.boolean()) })).mutation(async ({ ctx, input }) => {
    const chosen = await (await ctx.services.desktops()).getMany(input.ids, ctx.operation);
    const remover = await ctx.services.desktopRemover();
    return toResults(await remover.delete(chosen, { ...ctx.operation, permanent: input.permanent }));
  }),

  /** Resolves once the desktop can be started. The server names a temporary one. */
  create: procedure
    .input(
      z.object({
        templateId: id,
        name: z.string(),
        description: z.optional(z.string()),
        hardware: z.optional(hardware),
        temporary: z.optional(z.boolean()),
      }),
    )
    .mutation(async ({ ctx: { services, tasks, operation }, input: { templateId, temporary, ...order } }) => {
      const template = await (await services.templates()).get(templateId, operation);
      const editor = await services.desktopEditor();
      const title = msg("desktop-creating", { name: temporary ? template.name : order.name });
      return tasks.run({ title, quiet: true }, (task) =>
        temporary ? editor.createTemporary(template, task) : editor.create({ ...order, template }, task),
      );
    }),

  edit: procedure.input(z.object({ id, change: settingsChange })).mutation(async ({ ctx, input }) => {
    const desktop = await (await ctx.services.desktops()).get(input.id, ctx.operation);
    await (await ctx.services.desktopEditor()).edit(desktop, input.change, ctx.operation);
  }),

  reset: procedure.input(byId).mutation(async ({ ctx: { services, tasks, operation }, input }) => {
    const desktop = await (await services.desktops()).get(input.id, operation);
    const remover = await services.desktopRemover();
    const named = { name: desktop.name };
    const plan = {
      title: msg("desktop-resetting", named),
      done: msg("desktop-ready", named),
      subject: desktop.id,
      asksFirst: true,
    };
    return tasks.start(plan, (task) => remover.reset(desktop, task));
  }),

  retry: procedure.input(byId).mutation(async ({ ctx: { services, tasks, operation }, input }) => {
    const desktops = await services.desktops();
    const desktop = await desktops.get(input.id, operation);
    const named = { name: desktop.name };
    const plan = {
      title: msg("desktop-checking", named),
      done: msg("desktop-ready", named),
      subject: desktop.id,
    };
    return tasks.start(plan, (task) => desktops.retry(desktop, task));
  }),

  extend: procedure.input(byId).mutation(async ({ ctx: { services, operation }, input }) => {
    const desktops = await services.desktops();
    return desktops.extend(await desktops.get(input.id, operation), operation);
  }),

  trash: trashRouter,
  bookings: bookingsRouter,
});
