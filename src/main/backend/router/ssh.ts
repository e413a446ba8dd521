import * as z from "zod/mini";
import { MAX_PORT } from "../../../common/limits";
import { msg } from "../../../common/messages/message";
import type { OpenPort } from "../../services/guests/ssh/open-ports";
import { readFromPage } from "../node-streams";
import { toSubscription } from "./subscription";
import { accountProcedure, router } from "./trpc";

const text = z.string().check(z.minLength(1), z.maxLength(4096));
const port = z.int().check(z.minimum(1), z.maximum(MAX_PORT));

/** A procedure about one desktop, which it finds in `ctx.desktop`. */
const desktopProcedure = accountProcedure.input(z.object({ desktopId: text })).use(async ({ ctx, input, next }) => {
  const desktop = await ctx.account.desktops.get({ desktop: { id: input.desktopId } }, ctx.operation);
  return next({ ctx: { desktop } });
});

const place = { desktopId: text, path: text };

const files = router({
  list: accountProcedure
    .input(z.object(place))
    .query(async ({ ctx, input }) =>
      (await ctx.account.loadGuests()).files.list(input.desktopId, input.path, ctx.operation),
    ),
  makeFolder: accountProcedure
    .input(z.object(place))
    .mutation(async ({ ctx, input }) =>
      (await ctx.account.loadGuests()).files.makeFolder(input.desktopId, input.path, ctx.operation),
    ),
  rename: accountProcedure
    .input(z.object({ ...place, to: text }))
    .mutation(async ({ ctx, input }) =>
      (await ctx.account.loadGuests()).files.rename(input.desktopId, input.path, input.to, ctx.operation),
    ),
  remove: accountProcedure
    .input(z.object(place))
    .mutation(async ({ ctx, input }) =>
      (await ctx.account.loadGuests()).files.remove(input.desktopId, input.path, ctx.operation),
    ),
  /** Writes the call's byte stream to a file. The page gives up by ending the stream short of `size`. */
  upload: accountProcedure
    .input(z.object({ ...place, size: z.int().check(z.minimum(0)) }))
    .mutation(async ({ ctx, input: { desktopId, ...file } }) =>
      (await ctx.account.loadGuests()).files.upload(
        desktopId,
        { ...file, source: readFromPage(ctx.byteStream) },
        ctx.operation,
      ),
    ),
  /** A task. Electron asks for the folder; under `isard ui` it is the user's downloads. */
  download: accountProcedure.input(z.object({ ...place, desktopName: text })).mutation(async ({ ctx, input }) => {
    const browser = (await ctx.account.loadGuests()).files;
    const picked = await ctx.windowHost.native?.pickPaths("folder");
    if (picked?.length === 0) return;
    const path = await browser.placeFor(input.path, picked?.[0]);
    const plan = {
      title: msg("ssh-downloading", { name: input.desktopName }),
      done: msg("ssh-downloaded", { path }),
    };
    ctx.tasks.start(plan, (operation) => browser.download(input.desktopId, input.path, path, operation));
  }),
});

const ports = router({
  watch: accountProcedure.subscription(({ ctx, signal }) =>
    toSubscription<OpenPort[]>(signal, async ({ emit }) => (await ctx.account.loadGuests()).ports.watch(emit)),
  ),
  add: desktopProcedure
    .input(z.object({ guestPort: port, localPort: z.optional(port) }))
    .mutation(async ({ ctx, input }) =>
      (await ctx.account.loadGuests()).ports.add(ctx.desktop, input.guestPort, input.localPort, ctx.operation),
    ),
  remove: accountProcedure
    .input(z.object({ localPort: port }))
    .mutation(async ({ ctx, input }) => (await ctx.account.loadGuests()).ports.remove(input.localPort)),
});

const share = router({
  read: desktopProcedure.query(async ({ ctx }) =>
    (await ctx.account.loadGuests()).shares.read(ctx.desktop, ctx.operation),
  ),
  change: desktopProcedure
    .input(z.object({ enabled: z.boolean(), httpPort: z.optional(port), httpsPort: z.optional(port) }))
    .mutation(async ({ ctx, input }) =>
      (await ctx.account.loadGuests()).shares.change(ctx.desktop, input, ctx.operation),
    ),
});

const keys = router({
  publish: accountProcedure.mutation(async ({ ctx }) =>
    (await ctx.account.loadGuests()).keys.publish(undefined, ctx.operation),
  ),
  withdraw: accountProcedure.mutation(async ({ ctx }) => (await ctx.account.loadGuests()).keys.withdraw(ctx.operation)),
  forgetHost: accountProcedure.mutation(async ({ ctx: { account } }) =>
    (await account.loadGuests()).knownHosts.forget(await (await account.loadGuests()).targets.address()),
  ),
});

export const sshRouter = router({
  files,
  ports,
  share,
  keys,
  command: desktopProcedure.mutation(async ({ ctx: { account, desktop, operation } }) =>
    (await account.loadGuests()).systemSsh.shortCommand(
      await (await account.loadGuests()).routes.authorize(desktop, operation),
    ),
  ),
  openEditor: desktopProcedure.input(z.object({ path: text })).mutation(async ({ ctx, input }) => {
    const { desktop } = ctx;
    const editor = (await ctx.account.loadGuests()).editor;
    const plan = { title: msg("ssh-opening-vscode", { name: desktop.name }), subject: desktop.id, quiet: true };
    await ctx.tasks.run(plan, (operation) => editor.open(desktop, input.path, operation));
  }),
});
