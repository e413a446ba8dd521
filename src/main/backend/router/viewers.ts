import * as z from "zod/mini";
import { msg } from "../../../common/messages/message";
import { KEYBOARD_LAYOUTS, RDP_SIZE } from "../../../common/rdp";
import { VIEWERS } from "../../../common/viewers";
import { pipeWithPage } from "../node-streams";
import { byId, id } from "./schemas";
import { accountProcedure, router } from "./trpc";

const pixels = z.int().check(z.minimum(RDP_SIZE.min), z.maximum(RDP_SIZE.max));
const rdpInput = z.object({
  id,
  layout: z.enum(KEYBOARD_LAYOUTS),
  size: z.optional(z.object({ width: pixels, height: pixels })),
});

export const viewersRouter = router({
  /** Opens a viewer, after starting the desktop if needed. The page opens a built-in one. */
  open: accountProcedure
    .input(z.object({ id, viewer: z.optional(z.enum(VIEWERS)) }))
    .mutation(async ({ ctx, input }) => {
      const desktop = await ctx.account.desktops.get({ desktop: { id: input.id } }, ctx.operation);
      const { viewers } = await ctx.account.loadViewers();
      // The demo always uses the console, since its desktops have no SPICE server or RDP gateway.
      const preferConsole = ctx.windowHost.isDemo ? "always" : "without-program";
      const taskOptions = { title: msg("viewer-opening", { name: desktop.name }), subject: desktop.id, quiet: true };
      const options = { desktop: { id: desktop.id }, viewer: input.viewer, preferConsole } as const;
      return (await ctx.tasks.run(taskOptions, (task) => viewers.open(options, task))).viewer;
    }),

  /** Relays the desktop's VNC connection on the call's byte stream. Its one event holds the VNC password. */
  console: accountProcedure.input(byId).subscription(async function* ({ ctx, input }) {
    const { consoleRelay } = await ctx.account.loadViewers();
    const { stream, password } = await consoleRelay.connectVnc(input.id, ctx.operation);
    // The page shows a broken connection as a closed one.
    const closed = pipeWithPage(stream, ctx.byteStream).catch(() => {});
    yield { password };
    await closed;
  }),

  /** Relays the desktop's RDP tunnel on the call's byte stream. Its one event says that the tunnel is open. */
  rdp: accountProcedure.input(rdpInput).subscription(async function* ({ ctx, input }) {
    const { consoleRelay } = await ctx.account.loadViewers();
    const stream = await consoleRelay.connectRdp(input.id, input, ctx.operation);
    const closed = pipeWithPage(stream, ctx.byteStream).catch(() => {});
    yield "open";
    await closed;
  }),
});
