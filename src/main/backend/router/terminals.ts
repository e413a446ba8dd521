import * as z from "zod/mini";
import type { Progress } from "../../services/operations/operation-context";
import { Terminal } from "../terminals";
import { stream } from "./subscription";
import { accountProcedure, router } from "./trpc";

export type TerminalEvent =
  | { type: "progress"; progress: Progress }
  | { type: "open"; id: number }
  | { type: "output"; base64: string }
  | { type: "exit"; code: number | null };

const extent = z.int().check(z.minimum(1), z.maximum(10_000));
const size = z.object({ rows: extent, cols: extent });

export const terminalsRouter = router({
  /** The shell lasts as long as this subscription. With `start` false, a stopped desktop stays stopped. */
  open: accountProcedure
    .input(z.object({ desktopId: z.string().check(z.minLength(1)), size, start: z.boolean() }))
    .subscription(({ ctx, input: { desktopId, ...options }, signal }) =>
      stream<TerminalEvent>(signal, ({ emit, end, fail }) => {
        let id: number | undefined;
        const serve = async (): Promise<void> => {
          const onProgress = (progress: Progress): void => emit({ type: "progress", progress });
          const shells = (await ctx.account.loadGuests()).shells;
          const terminal = new Terminal(
            await shells.open(desktopId, options, { ...ctx.operation, progress: onProgress }),
          );
          if (signal?.aborted) return terminal.close();
          id = ctx.terminals.add(terminal);
          emit({ type: "open", id });
          const code = await terminal.pump((bytes) => emit({ type: "output", base64: bytes.toString("base64") }));
          emit({ type: "exit", code });
        };
        serve().then(end, fail);
        return () => id !== undefined && ctx.terminals.close(id);
      }),
    ),
  write: accountProcedure
    .input(z.object({ id: z.int(), base64: z.string() }))
    .mutation(({ ctx, input }) => ctx.terminals.get(input.id)?.write(Buffer.from(input.base64, "base64"))),
  drawn: accountProcedure
    .input(z.object({ id: z.int(), bytes: z.int().check(z.minimum(0)) }))
    .mutation(({ ctx, input }) => ctx.terminals.get(input.id)?.drawn(input.bytes)),
  resize: accountProcedure
    .input(z.object({ id: z.int(), size }))
    .mutation(({ ctx, input }) => ctx.terminals.get(input.id)?.resize(input.size)),
});
