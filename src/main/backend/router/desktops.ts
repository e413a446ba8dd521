import * as z from "zod/mini";
import { msg } from "../../../common/messages/message";
import { isOff } from "../../../common/states";
import type { WatcherEvent } from "../../services/live-data/types";
import { runBatch } from "../../services/operations/run-on-many";
import { bookingsRouter, trashRouter } from "./holdings";
import { liveFeed } from "./live";
import { byId, byIds, hardware, id, settingsChange, toResults } from "./schemas";
import { toSubscription } from "./subscription";
import { accountProcedure, router } from "./trpc";

const bookMinutes = z.optional(z.int().check(z.positive()));

/** Procedures that take `ids` go on past a failure, and return each one's result. Destructive ones ask the window. */
export const desktopsRouter = router({
  watch: accountProcedure.subscription(({ ctx, signal }) => liveFeed(signal, async () => ctx.account.watcher.desktops)),

  /** The connection's status, notices, shutdown warnings, and which other lists have changed. */
  events: accountProcedure.subscription(({ ctx, signal }) =>
    toSubscription<WatcherEvent>(signal, async ({ emit }) => ctx.account.watcher.subscribe(emit)),
  ),

  /** For a Refresh button, and for when the network returns. The list arrives by `watch`. */
  refresh: accountProcedure.mutation(async ({ ctx, signal }) => {
    await ctx.account.watcher.desktops.refresh(signal);
  }),

  reconnect: accountProcedure.mutation(async ({ ctx }) => ctx.account.watcher.reconnect()),

  /** How far the server's clock is ahead of this computer's, in ms. */
  clockOffset: accountProcedure.query(async ({ ctx }) => ctx.account.transport.serverTime() - Date.now()),

  /** Without the guest's password, which `credentials` gives when it is asked for. */
  settings: accountProcedure.input(byId).query(async ({ ctx, input }) => {
    const { credentials, ...settings } = await ctx.account.desktops.settings(input.id, ctx.operation);
    return { ...settings, guestUser: credentials.username };
  }),

  credentials: accountProcedure
    .input(byId)
    .query(async ({ ctx, input }) => (await ctx.account.desktops.settings(input.id, ctx.operation)).credentials),

  allowedHardware: accountProcedure.query(async ({ ctx }) => ctx.account.desktopEditor.allowedHardware(ctx.operation)),

  quota: accountProcedure.query(async ({ ctx }) => ctx.account.allowance.quota(ctx.operation)),

  start: accountProcedure.input(z.extend(byIds, { bookMinutes })).mutation(async ({ ctx, input }) => {
    const desktops = ctx.account.desktops;
    const operation = { ...ctx.operation, bookMinutes: input.bookMinutes };
    const chosen = await desktops.getMany(input.ids, operation);
    return toResults(await runBatch(chosen, { run: (desktop) => desktops.start(desktop, operation) }, operation));
  }),

  stop: accountProcedure.input(byIds).mutation(async ({ ctx: { account, operation }, input }) => {
    const desktops = account.desktops;
    const chosen = await desktops.getMany(input.ids, operation);
    return toResults(await runBatch(chosen, { run: (desktop) => desktops.stop(desktop, operation) }, operation));
  }),

  forceStop: accountProcedure.input(byIds).mutation(async ({ ctx: { account, operation }, input }) => {
    const desktops = account.desktops;
    const chosen = (await desktops.getMany(input.ids, operation)).filter((desktop) => !isOff(desktop));
    if (chosen.length > 0) await desktops.confirmForceStop(chosen, operation);
    return toResults(await runBatch(chosen, { run: (desktop) => desktops.forceStop(desktop, operation) }, operation));
  }),

  restart: accountProcedure.input(byIds).mutation(async ({ ctx: { account, tasks, operation }, input }) => {
    const desktops = account.desktops;
    const outcomes = await runBatch(await desktops.getMany(input.ids, operation), {
      run: (desktop) => {
        const plan = { title: msg("desktop-restarting", { name: desktop.name }), subject: desktop.id, quiet: true };
        return tasks.run(plan, (task) => desktops.restart(desktop, task));
      },
    });
    return toResults(outcomes);
  }),

  delete: accountProcedure
    .input(z.extend(byIds, { permanent: z.optional(z.boolean()) }))
    .mutation(async ({ ctx, input }) => {
      const chosen = await ctx.account.desktops.getMany(input.ids, ctx.operation);
      const remover = ctx.account.desktopRemover;
      return toResults(await remover.delete(chosen, { ...ctx.operation, permanent: input.permanent }));
    }),

  /** Resolves once the desktop can be started. The server names a temporary one. */
  create: accountProcedure
    .input(
      z.object({
        templateId: id,
        name: z.string(),
        description: z.optional(z.string()),
        hardware: z.optional(hardware),
        temporary: z.optional(z.boolean()),
      }),
    )
    .mutation(async ({ ctx: { account, tasks, operation }, input: { templateId, temporary, ...order } }) => {
      const template = await account.templates.get(templateId, operation);
      const editor = account.desktopEditor;
      const title = msg("desktop-creating", { name: temporary ? template.name : order.name });
      return tasks.run({ title, quiet: true }, (task) =>
        temporary ? editor.createTemporary(template, task) : editor.create({ ...order, template }, task),
      );
    }),

  edit: accountProcedure.input(z.object({ id, change: settingsChange })).mutation(async ({ ctx, input }) => {
    const desktop = await ctx.account.desktops.get(input.id, ctx.operation);
    await ctx.account.desktopEditor.edit(desktop, input.change, ctx.operation);
  }),

  reset: accountProcedure.input(byId).mutation(async ({ ctx: { account, tasks, operation }, input }) => {
    const desktop = await account.desktops.get(input.id, operation);
    const remover = account.desktopRemover;
    const named = { name: desktop.name };
    const plan = {
      title: msg("desktop-resetting", named),
      done: msg("desktop-ready", named),
      subject: desktop.id,
      asksFirst: true,
    };
    return tasks.start(plan, (task) => remover.reset(desktop, task));
  }),

  retry: accountProcedure.input(byId).mutation(async ({ ctx: { account, tasks, operation }, input }) => {
    const desktops = account.desktops;
    const desktop = await desktops.get(input.id, operation);
    const named = { name: desktop.name };
    const plan = {
      title: msg("desktop-checking", named),
      done: msg("desktop-ready", named),
      subject: desktop.id,
    };
    return tasks.start(plan, (task) => desktops.retry(desktop, task));
  }),

  extend: accountProcedure.input(byId).mutation(async ({ ctx: { account, operation }, input }) => {
    const desktops = account.desktops;
    return desktops.extend(await desktops.get(input.id, operation), operation);
  }),

  trash: trashRouter,
  bookings: bookingsRouter,
});
