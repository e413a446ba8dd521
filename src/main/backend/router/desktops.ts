import * as z from "zod/mini";
import { msg } from "../../../common/messages/message";
import { requireAll } from "../../../common/outcomes";
import type { WatcherEvent } from "../../services";
import { bookingsRouter } from "./bookings";
import { liveFeed } from "./live";
import { bookMinutes, byId, byIds, diskGiB, hardware, id, settingsChange, toResults } from "./schemas";
import { toSubscription } from "./subscription";
import { trashRouter } from "./trash";
import { accountProcedure, router } from "./trpc";

/** A procedure about one desktop that runs as a task, whose title needs the desktop's name. */
const desktopProcedure = accountProcedure
  .input(byId)
  .use(async ({ ctx, input, next }) =>
    next({ ctx: { desktop: await ctx.account.desktops.get({ desktop: input }, ctx.operation) } }),
  );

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

  /** The settings without the guest's password, which `credentials` gives when it is asked for. */
  settings: accountProcedure.input(byId).query(async ({ ctx, input }) => {
    const { credentials, ...settings } = (await ctx.account.desktops.show({ desktop: input }, ctx.operation)).settings;
    return { ...settings, guestUser: credentials.username };
  }),

  diskSize: accountProcedure.input(byId).query(({ ctx, input }) => ctx.account.desktops.diskSize(input, ctx.operation)),

  publicIds: accountProcedure.query(({ ctx }) => ctx.account.desktops.listPublicIds(ctx.operation)),

  credentials: accountProcedure
    .input(byId)
    .query(
      async ({ ctx, input }) =>
        (await ctx.account.desktops.show({ desktop: input }, ctx.operation)).settings.credentials,
    ),

  allowedHardware: accountProcedure.query(({ ctx }) => ctx.account.desktops.allowedHardware(ctx.operation)),

  quota: accountProcedure.query(({ ctx }) => ctx.account.desktops.quota(ctx.operation)),

  /** Returns once the server has taken the requests. A task then waits, and reports the desktops that fail to start. */
  start: accountProcedure
    .input(z.extend(byIds, { bookMinutes }))
    .mutation(async ({ ctx: { account, tasks, operation }, input }) => {
      const { outcomes } = await account.desktops.start({ ...input, selection: input }, operation);
      const desktops = outcomes.flatMap((outcome) => (outcome.ok ? [outcome.value] : []));
      if (desktops.length > 0) {
        tasks.start({ title: msg("desktops-starting", { count: desktops.length }), quiet: true }, async (task) =>
          requireAll(await account.desktops.waitUntilRunning({ desktops }, task)),
        );
      }
      return toResults(outcomes);
    }),

  stop: accountProcedure
    .input(byIds)
    .mutation(async ({ ctx, input }) =>
      toResults((await ctx.account.desktops.stop({ selection: input }, ctx.operation)).outcomes),
    ),

  forceStop: accountProcedure
    .input(byIds)
    .mutation(async ({ ctx, input }) =>
      toResults((await ctx.account.desktops.stop({ selection: input, force: true }, ctx.operation)).outcomes),
    ),

  /** Each restart is a task of its own, so that its card shows the progress. */
  restart: accountProcedure.input(byIds).mutation(async ({ ctx: { account, tasks, operation }, input }) => {
    const desktops = (await account.desktops.list(operation)).filter(({ id }) => input.ids.includes(id));
    const results = await Promise.all(
      desktops.map(({ id, name }) =>
        tasks.run({ title: msg("desktop-restarting", { name }), subject: id, quiet: true }, (task) =>
          account.desktops.restart({ selection: { ids: [id] }, waitFor: "running" }, task),
        ),
      ),
    );
    return toResults(results.flatMap(({ outcomes }) => outcomes));
  }),

  delete: accountProcedure
    .input(z.extend(byIds, { permanent: z.optional(z.boolean()) }))
    .mutation(async ({ ctx, input }) =>
      toResults((await ctx.account.desktops.delete({ ...input, selection: input }, ctx.operation)).outcomes),
    ),

  /** Resolves once the desktop can be started. For a temporary desktop, `name` is only the task's title. */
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
    .mutation(async ({ ctx: { account, tasks }, input, signal }) => {
      const request = { ...input, template: { id: input.templateId }, undoOnCancel: true };
      const options = { title: msg("desktop-creating", { name: input.name }), quiet: true };
      return (await tasks.run(options, (task) => account.desktops.create(request, task), signal)).desktop;
    }),

  /** Resolves once the desktop can be started. */
  createFromIso: accountProcedure
    .input(z.object({ isoId: id, name: z.string(), description: z.string(), hardware, diskGiB }))
    .mutation(async ({ ctx: { account, tasks }, input, signal }) => {
      const request = { ...input, iso: { id: input.isoId }, undoOnCancel: true };
      const options = { title: msg("desktop-creating", { name: input.name }), quiet: true };
      return (await tasks.run(options, (task) => account.desktops.createFromIso(request, task), signal)).desktop;
    }),

  edit: accountProcedure.input(z.object({ id, change: settingsChange, diskGiB })).mutation(async ({ ctx, input }) => {
    await ctx.account.desktops.edit({ ...input, desktop: { id: input.id } }, ctx.operation);
  }),

  reset: desktopProcedure.mutation(({ ctx: { account, tasks, desktop } }) => {
    const { id, name } = desktop;
    const plan = { title: msg("desktop-resetting", { name }), done: msg("desktop-ready", { name }), subject: id };
    return tasks.start({ ...plan, hiddenUntilConfirmed: true }, (task) =>
      account.desktops.reset({ desktop: { id } }, task),
    );
  }),

  retry: desktopProcedure.mutation(({ ctx: { account, tasks, desktop } }) => {
    const { id, name } = desktop;
    const plan = { title: msg("desktop-checking", { name }), done: msg("desktop-ready", { name }), subject: id };
    return tasks.start(plan, (task) => account.desktops.retry({ desktop: { id } }, task));
  }),

  extend: accountProcedure
    .input(byId)
    .mutation(({ ctx, input }) => ctx.account.desktops.extend({ desktop: input }, ctx.operation)),

  trash: trashRouter,
  bookings: bookingsRouter,
});
