import { basename, posix } from "node:path";
import * as z from "zod/mini";
import { MAX_PORT } from "../../../common/limits";
import { msg } from "../../../common/messages/message";
import type { OpenPort, SyncReport } from "../../services";
import { readFromPage } from "../node-streams";
import type { TaskContext } from "../tasks";
import { toSubscription } from "./subscription";
import { accountProcedure, router } from "./trpc";

/** The most warnings that the window shows about one pass of a sync. */
const MAX_SYNC_NOTICES = 3;

export const guestText = z.string().check(z.minLength(1), z.maxLength(4096));
const port = z.int().check(z.minimum(1), z.maximum(MAX_PORT));

/** Adds `ctx.guests`, the actions that are done inside a desktop. */
export const guestsProcedure = accountProcedure.use(async ({ ctx, next }) =>
  next({ ctx: { guests: await ctx.account.loadGuests() } }),
);

/** Takes a `desktopId`, and adds it as `ctx.desktop`, in the form that actions take. */
const desktopProcedure = guestsProcedure
  .input(z.object({ desktopId: guestText }))
  .use(({ input, next }) => next({ ctx: { desktop: { id: input.desktopId } } }));

const fileProcedure = guestsProcedure.input(z.object({ desktopId: guestText, path: guestText }));

const files = router({
  list: fileProcedure.query(({ ctx, input }) => ctx.guests.files.list(input, ctx.operation)),
  makeFolder: fileProcedure.mutation(({ ctx, input }) => ctx.guests.files.makeFolder(input, ctx.operation)),
  rename: fileProcedure
    .input(z.object({ to: guestText }))
    .mutation(({ ctx, input }) => ctx.guests.files.rename(input, ctx.operation)),
  remove: fileProcedure.mutation(({ ctx, input }) => ctx.guests.files.remove(input, ctx.operation)),
  prepareUpload: fileProcedure
    .input(z.object({ names: z.array(guestText), folders: z.optional(z.array(guestText)) }))
    .mutation(({ ctx, input }) => ctx.guests.files.prepareUpload(input, ctx.operation)),
  /** Writes the call's byte stream to a file, as a task. The page gives up by ending the stream short of `size`. */
  upload: fileProcedure.input(z.object({ size: z.int().check(z.minimum(0)) })).mutation(({ ctx, input, signal }) => {
    const title = msg("ssh-uploading-file", { name: posix.basename(input.path) });
    const job = (task: TaskContext): Promise<void> => {
      const report = (done: number): void =>
        task.progress({ step: title, amount: { done, total: input.size, unit: "bytes" } });
      const source = readFromPage(ctx.byteStream, report);
      return ctx.guests.files.upload({ ...input, source }, task);
    };
    return ctx.tasks.run({ title, subject: `transfer:${input.desktopId}`, quiet: true }, job, signal);
  }),
  /** Starts a task that downloads. Electron asks for the folder; in a browser it is the user's Downloads folder. */
  download: fileProcedure.mutation(async ({ ctx, input }) => {
    const picked = await ctx.windowHost.native?.pickPaths("folder");
    if (picked?.length === 0) return;
    const destination = await ctx.guests.files.downloadPath({ path: input.path, folder: picked?.[0] });
    const title = msg("ssh-downloading-file", { name: posix.basename(input.path) });
    const done = msg("ssh-downloaded", { path: destination });
    ctx.tasks.start({ title, done, subject: `transfer:${input.desktopId}` }, (task) =>
      ctx.guests.files.download({ ...input, destination }, task),
    );
  }),
  /** Starts a task that keeps the guest's folder at `path` equal to a local one, until the task is cancelled. */
  keepInSync: fileProcedure.input(z.object({ source: guestText, delete: z.boolean() })).mutation(({ ctx, input }) => {
    const { desktopId, path: destination, source } = input;
    ctx.pickedPaths.require(source);
    const title = msg("sync-task", { name: basename(source) });
    ctx.tasks.start({ title, subject: `sync:${desktopId}` }, (task) => {
      const onReport = ({ warnings }: SyncReport): void => {
        for (const warning of warnings.slice(0, MAX_SYNC_NOTICES)) task.prompter.notify(warning);
        const count = warnings.length - MAX_SYNC_NOTICES;
        if (count > 0) task.prompter.notify(msg("sync-more-warnings", { count }));
      };
      const desktop = { id: desktopId };
      return ctx.guests.sync({ desktop, source, destination, delete: input.delete, watch: true, onReport }, task);
    });
  }),
});

const ports = router({
  watch: guestsProcedure.subscription(({ ctx, signal }) =>
    toSubscription<OpenPort[]>(signal, ({ emit }) => ctx.guests.ports.watch(emit)),
  ),
  add: desktopProcedure
    .input(z.object({ guestPort: port, localPort: z.optional(port) }))
    .mutation(({ ctx, input }) => ctx.guests.ports.add({ ...input, desktop: ctx.desktop }, ctx.operation)),
  remove: guestsProcedure
    .input(z.object({ localPort: port }))
    .mutation(({ ctx, input }) => ctx.guests.ports.remove(input)),
});

const share = router({
  read: desktopProcedure.query(({ ctx }) => ctx.guests.shareWeb({ desktop: ctx.desktop }, ctx.operation)),
  change: desktopProcedure
    .input(z.object({ enabled: z.boolean(), httpPort: z.optional(port), httpsPort: z.optional(port) }))
    .mutation(({ ctx, input }) => ctx.guests.shareWeb({ desktop: ctx.desktop, change: input }, ctx.operation)),
});

const keys = router({
  publish: guestsProcedure.mutation(({ ctx }) => ctx.guests.keys.publish({}, ctx.operation)),
  withdraw: guestsProcedure.mutation(({ ctx }) => ctx.guests.keys.withdraw(ctx.operation)),
  forgetHost: guestsProcedure.mutation(({ ctx }) => ctx.guests.keys.forgetHostKey({}, ctx.operation)),
});

export const sshRouter = router({
  files,
  ports,
  share,
  keys,
  command: desktopProcedure.mutation(({ ctx }) => ctx.guests.shortSshCommand({ desktop: ctx.desktop }, ctx.operation)),
  openEditor: desktopProcedure
    .input(z.object({ path: guestText, desktopName: guestText }))
    .mutation(async ({ ctx, input }) => {
      const plan = {
        title: msg("ssh-opening-vscode", { name: input.desktopName }),
        subject: input.desktopId,
        quiet: true,
      };
      await ctx.tasks.run(plan, (task) => ctx.guests.openInVsCode({ desktop: ctx.desktop, path: input.path }, task));
    }),
});
