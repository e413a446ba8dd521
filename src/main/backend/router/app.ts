import * as z from "zod/mini";
import { IsardError } from "../../../common/errors";
import { PRODUCT } from "../../services";
import type { AppCommand, NativeApi, RouterContext } from "./context";
import { toSubscription } from "./subscription";
import { procedure, router } from "./trpc";

function native({ windowHost }: RouterContext): NativeApi {
  if (!windowHost.native) throw new IsardError("window-needs-app");
  return windowHost.native;
}

export const appRouter = router({
  info: procedure.query(({ ctx }) => ({
    name: PRODUCT.name,
    version: PRODUCT.version,
    platform: ctx.services.frontEnd.environment.platform,
    isDemo: ctx.windowHost.isDemo,
    isNative: ctx.windowHost.native !== undefined,
  })),
  setDemo: procedure
    .input(z.object({ demo: z.boolean() }))
    .mutation(({ ctx, input }) => ctx.windowHost.setDemo(input.demo)),
  commands: procedure.subscription(({ ctx, signal }) =>
    toSubscription<AppCommand>(signal, ({ emit }) => ctx.windowHost.commands.listen(emit)),
  ),
  helpRequests: procedure.subscription(({ ctx, signal }) =>
    toSubscription<null>(signal, ({ emit }) => ctx.windowHost.helpRequests.listen(emit)),
  ),
  log: procedure.query(({ ctx }) => ctx.windowHost.readLog()),

  showLog: procedure.mutation(({ ctx }) => native(ctx).showLog()),
  pickPaths: procedure
    .input(z.object({ kind: z.enum(["file", "files", "folder"]) }))
    .mutation(({ ctx, input }) => ctx.pickedPaths.pick(input.kind)),
  notify: procedure
    .input(z.object({ title: z.string(), body: z.string() }))
    .mutation(({ ctx, input }) => native(ctx).notify(input.title, input.body)),
  readClipboard: procedure.query(({ ctx }) => native(ctx).readClipboard()),
  writeClipboard: procedure
    .input(z.object({ text: z.string() }))
    .mutation(({ ctx, input }) => native(ctx).writeClipboard(input.text)),
  showTrayDesktops: procedure
    .input(z.array(z.object({ id: z.string(), name: z.string(), running: z.boolean() })))
    .mutation(({ ctx, input }) => native(ctx).showTrayDesktops(input)),
});
