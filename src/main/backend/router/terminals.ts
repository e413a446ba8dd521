import { randomUUID } from "node:crypto";
import * as z from "zod/mini";
import type { Progress } from "../../services";
import { pipeWithPage } from "../node-streams";
import { toSubscription } from "./subscription";
import { accountProcedure, procedure, router } from "./trpc";

export type TerminalEvent =
  { type: "progress"; progress: Progress } | { type: "open"; id: string } | { type: "exit"; code: number | null };

const extent = z.int().check(z.minimum(1), z.maximum(10_000));
const size = z.object({ rows: extent, cols: extent });

export const terminalsRouter = router({
  /** Opens a shell on the call's byte stream. With `start` false, a stopped desktop stays stopped. */
  open: accountProcedure
    .input(z.object({ desktopId: z.string().check(z.minLength(1)), size, start: z.boolean() }))
    .subscription(({ ctx, input: { desktopId, ...options }, signal }) =>
      toSubscription<TerminalEvent>(signal, ({ emit, end, fail }) => {
        const id = randomUUID();
        const serve = async (): Promise<void> => {
          const progress = (latest: Progress): void => emit({ type: "progress", progress: latest });
          const guests = await ctx.account.loadGuests();
          const shell = await guests.openShell(
            { ...options, desktop: { id: desktopId } },
            { ...ctx.operation, progress },
          );
          ctx.terminals.set(id, shell);
          emit({ type: "open", id });
          // If the stream breaks, `exit` has the reason.
          await Promise.allSettled([pipeWithPage(shell.stream, ctx.byteStream), shell.exit]);
          emit({ type: "exit", code: await shell.exit });
        };
        serve()
          .finally(() => ctx.terminals.delete(id))
          .then(end, fail);
        return () => {};
      }),
    ),
  resize: procedure
    .input(z.object({ id: z.string(), size }))
    .mutation(({ ctx, input }) => ctx.terminals.get(input.id)?.resize(input.size)),
});
