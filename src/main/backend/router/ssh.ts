import * as z from "zod/mini";
import { msg } from "../../../common/messages/message";
import type { OpenPort } from "../../services/guests/ssh/open-ports";
import { stream } from "./subscription";
import { procedure, router } from "./trpc";

const text = z.string().check(z.minLength(1), z.maxLength(4096));
const port = z.int().check(z.minimum(1), z.maximum(65_535));

/** A procedure about one desktop, which it finds in `ctx.desktop`. */
const desktopProcedure = procedure.input(z.object({ desktopId: text })).use(async ({ ctx, input, next }) => {
  const desktop = await (await ctx.services.desktops()).get(input.desktopId, ctx.operation);
  return next({ ctx: { desktop } });
});

const place = { desktopId: text, path: text };

const files = router({
  list: procedure
    .input(z.object(place))
    .query(async ({ ctx, input }) => (await ctx.services.sshFiles()).list(input.desktopId, input.path, ctx.operation)),
  makeFolder: procedure
    .input(z.object(place))
    .mutation(async ({ ctx, input }) =>
      (await ctx.services.sshFiles()).makeFolder(input.desktopId, input.path, ctx.operation),
    ),
  rename: procedure
    .input(z.object({ ...place, to: text }))
    .mutation(async ({ ctx, input }) =>
      (await ctx.services.sshFiles()).rename(input.desktopId, input.path, input.to, ctx.operation),
    ),
  remove: procedure
    .input(z.object(place))
    .mutation(async ({ ctx, input }) =>
      (await ctx.services.sshFiles()).remove(input.desktopId, input.path, ctx.operation),
    ),
  upload: procedure
    .input(
      z.object({
        ...place,
        upload: text,
        position: z.int().check(z.minimum(0)),
        base64: z.string(),
        isLast: z.boolean(),
      }),
    )
    .mutation(async ({ ctx, input: { desktopId, base64, ...piece } }) =>
      (await ctx.services.sshFiles()).receive(
        desktopId,
        { ...piece, bytes: Buffer.from(base64, "base64") },
        ctx.operation,
      ),
    ),
  abandon: procedure
    .input(z.object({ desktopId: text, upload: text }))
    .mutation(async ({ ctx, input }) => (await ctx.services.sshFiles()).abandon(input.desktopId, input.upload)),
  /** A task. Electron asks for the folder; under `isard ui` it is the user's downloads. */
  download: procedure.input(z.object({ ...place, desktopName: text })).mutation(async ({ ctx, input }) => {
    const browser = await ctx.services.sshFiles();
    const picked = await ctx.shell.native?.pickPaths("folder");
    if (picked?.length === 0) return;
    const path = browser.placeFor(input.path, picked?.[0]);
    const plan = {
      title: msg("ssh-downloading", { name: input.desktopName }),
      done: msg("ssh-downloaded", { path }),
    };
    ctx.tasks.start(plan, (operation) => browser.download(input.desktopId, input.path, path, operation));
  }),
});

const ports = router({
  watch: procedure.subscription(({ ctx, signal }) =>
    stream<OpenPort[]>(signal, async ({ emit }) => (await ctx.services.sshPorts()).watch(emit)),
  ),
  add: desktopProcedure
    .input(z.object({ guestPort: port, localPort: z.optional(port) }))
    .mutation(async ({ ctx, input }) =>
      (await ctx.services.sshPorts()).add(ctx.desktop, input.guestPort, input.localPort, ctx.operation),
    ),
  remove: procedure
    .input(z.object({ localPort: port }))
    .mutation(async ({ ctx, input }) => (await ctx.services.sshPorts()).remove(input.localPort)),
});

const share = router({
  read: desktopProcedure.query(async ({ ctx }) => (await ctx.services.sshShares()).read(ctx.desktop, ctx.operation)),
  change: desktopProcedure
    .input(z.object({ enabled: z.boolean(), httpPort: z.optional(port), httpsPort: z.optional(port) }))
    .mutation(async ({ ctx, input }) => (await ctx.services.sshShares()).change(ctx.desktop, input, ctx.operation)),
});

const keys = router({
  publish: procedure.mutation(async ({ ctx }) => (await ctx.services.sshKeys()).publish(undefined, ctx.operation)),
  withdraw: procedure.mutation(async ({ ctx }) => (await ctx.services.sshKeys()).withdraw(ctx.operation)),
  forgetHost: procedure.mutation(async ({ ctx: { services } }) =>
    (await services.sshKnownHosts()).forget(await (await services.sshTargets()).address()),
  ),
});

export const sshRouter = router({
  files,
  ports,
  share,
  keys,
  command: desktopProcedure.mutation(async ({ ctx: { services, desktop, operation } }) =>
    (await services.systemSsh()).shortCommand(await (await services.sshRoutes()).authorize(desktop, operation)),
  ),
  openEditor: desktopProcedure.input(z.object({ path: text })).mutation(async ({ ctx, input }) => {
    const { desktop } = ctx;
    const editor = await ctx.services.sshEditor();
    const plan = { title: msg("ssh-opening-editor", { name: desktop.name }), subject: desktop.id, quiet: true };
    await ctx.tasks.run(plan, (operation) => editor.open(desktop, input.path, operation));
  }),
});
