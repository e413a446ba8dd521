import * as z from "zod/mini";
import { msg } from "../../../common/messages/message";
import { VIEWERS } from "../../services/viewers/kinds";
import { byId, id } from "./schemas";
import { stream } from "./subscription";
import { accountProcedure, router } from "./trpc";

type ScreenEvent = { type: "open"; screen: number; password: string } | { type: "data"; bytes: string };

export const viewersRouter = router({
  /** Starts the desktop if need be. For `vnc` the page then opens its console. */
  open: accountProcedure
    .input(z.object({ id, viewer: z.optional(z.enum(VIEWERS)) }))
    .mutation(async ({ ctx, input }) => {
      const desktop = await ctx.account.desktops.get(input.id, ctx.operation);
      const viewers = (await ctx.account.loadViewers()).viewers;
      // The demo's desktops have a console, and nothing behind their SPICE port.
      const preferConsole = ctx.shell.isDemo ? "always" : "without-spice";
      const plan = { title: msg("viewer-opening", { name: desktop.name }), subject: desktop.id, quiet: true };
      return ctx.tasks.run(plan, (task) => viewers.open(desktop, { ...task, viewer: input.viewer, preferConsole }));
    }),

  screen: accountProcedure.input(byId).subscription(({ ctx, input, signal }) =>
    stream<ScreenEvent>(signal, async ({ emit, end }) =>
      (await ctx.account.loadViewers()).vncRelay.connect(
        input.id,
        {
          onOpen: (screen, password) => emit({ type: "open", screen, password }),
          onData: (bytes) => emit({ type: "data", bytes: bytes.toString("base64") }),
          onClose: end,
        },
        signal,
      ),
    ),
  ),

  send: accountProcedure
    .input(z.object({ screen: z.int(), bytes: z.string() }))
    .mutation(async ({ ctx, input }) =>
      (await ctx.account.loadViewers()).vncRelay.send(input.screen, Buffer.from(input.bytes, "base64")),
    ),
});
