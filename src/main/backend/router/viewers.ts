import * as z from "zod/mini";
import { msg } from "../../../common/messages/message";
import { VIEWERS } from "../../../common/viewers";
import { pipeWithPage } from "../node-streams";
import { byId, id } from "./schemas";
import { accountProcedure, router } from "./trpc";

export const viewersRouter = router({
  /** Opens a viewer, after starting the desktop if needed. If the result is `vnc`, the page opens the console. */
  open: accountProcedure
    .input(z.object({ id, viewer: z.optional(z.enum(VIEWERS)) }))
    .mutation(async ({ ctx, input }) => {
      const desktop = await ctx.account.desktops.get({ desktop: { id: input.id } }, ctx.operation);
      const { viewers } = await ctx.account.loadViewers();
      // The demo always uses the console, since its desktops have no SPICE server.
      const preferConsole = ctx.windowHost.isDemo ? "always" : "without-spice";
      const taskOptions = { title: msg("viewer-opening", { name: desktop.name }), subject: desktop.id, quiet: true };
      const options = { desktop: { id: desktop.id }, viewer: input.viewer, preferConsole } as const;
      return (await ctx.tasks.run(taskOptions, (task) => viewers.open(options, task))).viewer;
    }),

  /** Relays the desktop's VNC connection on the call's byte stream. Its one event holds the VNC password. */
  console: accountProcedure.input(byId).subscription(async function* ({ ctx, input }) {
    const { vncRelay } = await ctx.account.loadViewers();
    const { stream, password } = await vncRelay.connect(input.id, ctx.operation);
    // The page shows a broken connection as a closed one.
    const closed = pipeWithPage(stream, ctx.byteStream).catch(() => {});
    yield { password };
    await closed;
  }),
});
