import * as z from "zod/mini";
import { IsardError } from "../../../common/errors";
import { PRODUCT } from "../../system/product";
import type { NativeShell, RouterContext, ShellCommand } from "./context";
import { stream } from "./subscription";
import { procedure, router } from "./trpc";

function native({ shell }: RouterContext): NativeShell {
  if (!shell.native) throw new IsardError("window-needs-app");
  return shell.native;
}

export const appRouter = router({
  info: procedure.query(({ ctx }) => ({
    name: PRODUCT.name,
    version: PRODUCT.version,
    platform: ctx.services.frontEnd.environment.platform,
    isDemo: ctx.shell.isDemo,
    isNative: ctx.shell.native !== undefined,
  })),
  setDemo: procedure.input(z.object({ demo: z.boolean() })).mutation(({ ctx, input }) => ctx.shell.setDemo(input.demo)),
  commands: procedure.subscription(({ ctx, signal }) =>
    stream<ShellCommand>(signal, ({ emit }) => ctx.shell.commands.listen(emit)),
  ),
  log: procedure.query(({ ctx }) => ctx.shell.readLog()),

  showLog: procedure.mutation(({ ctx }) => native(ctx).showLog()),
  pickPaths: procedure
    .input(z.object({ kind: z.enum(["file", "files", "folder"]) }))
    .mutation(({ ctx, input }) => native(ctx).pickPaths(input.kind)),
  pickSavePath: procedure
    .input(z.object({ name: z.string() }))
    .mutation(({ ctx, input }) => native(ctx).pickSavePath(input.name)),
  notify: procedure
    .input(z.object({ title: z.string(), body: z.string() }))
    .mutation(({ ctx, input }) => native(ctx).notify(input.title, input.body)),
  writeClipboard: procedure
    .input(z.object({ text: z.string() }))
    .mutation(({ ctx, input }) => native(ctx).writeClipboard(input.text)),
  showTrayDesktops: procedure
    .input(z.array(z.object({ id: z.string(), name: z.string(), running: z.boolean() })))
    .mutation(({ ctx, input }) => native(ctx).showTrayDesktops(input)),
});
