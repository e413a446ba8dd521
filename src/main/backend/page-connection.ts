import { type AnyTRPCRouter, callTRPCProcedure, getTRPCErrorFromUnknown, getTRPCErrorShape } from "@trpc/server";
import * as z from "zod/mini";
import { ByteStream, type ChannelMessage, callIdOf } from "../../common/byte-stream";
import { IsardError } from "../../common/errors";
import type { RouterContext } from "./router/context";
import { type CallContext, unwrapTrpcError } from "./router/trpc";

const callMessage = z.union([
  z.object({ id: z.int(), type: z.literal("cancel") }),
  z.object({
    id: z.int(),
    type: z.enum(["query", "mutation", "subscription"]),
    path: z.string(),
    input: z.optional(z.unknown()),
  }),
]);

export type CallMessage = z.infer<typeof callMessage>;
type Call = Exclude<CallMessage, { type: "cancel" }>;

export type ReplyMessage = { id: number } & (
  | { type: "started" | "stopped" }
  | { type: "data"; data: unknown }
  | { type: "error"; error: { code: number; message: string; data: object } }
);

function parse(text: unknown): CallMessage | undefined {
  try {
    return callMessage.parse(JSON.parse(String(text)));
  } catch {
    return undefined;
  }
}

/**
 * The main process's end of one page's channel, over IPC or a WebSocket. It runs the page's tRPC calls and routes the
 * frames of their byte streams. tRPC's own WebSocket adapter cannot cancel a query or a mutation, so it is not used.
 */
export class PageConnection {
  private readonly calls = new Map<number, { controller: AbortController; byteStream: ByteStream }>();

  constructor(
    private readonly router: AnyTRPCRouter,
    private readonly context: () => Promise<RouterContext>,
    private readonly send: (message: ChannelMessage) => void,
  ) {}

  receive(received: unknown): void {
    if (received instanceof Uint8Array) {
      this.calls.get(callIdOf(received))?.byteStream.receive(received);
      return;
    }
    const message = parse(received);
    if (message?.type === "cancel") this.cancel(message.id);
    else if (message && !this.calls.has(message.id)) void this.serve(message);
  }

  /** Cancels every call. The transport calls it when the page reloads or goes away. */
  close(): void {
    for (const id of this.calls.keys()) this.cancel(id);
  }

  private cancel(id: number): void {
    const call = this.calls.get(id);
    call?.controller.abort(new IsardError("cancelled"));
    call?.byteStream.close(call.controller.signal.reason);
  }

  private async serve({ id, type, path, input }: Call): Promise<void> {
    const controller = new AbortController();
    const { signal } = controller;
    const byteStream = new ByteStream();
    byteStream.attach(id, this.send);
    const reply = (message: ReplyMessage): void => {
      if (!signal.aborted) this.send(JSON.stringify(message));
    };
    this.calls.set(id, { controller, byteStream });
    let ctx: CallContext | undefined;
    try {
      ctx = { ...(await this.context()), byteStream };
      const getRawInput = async (): Promise<unknown> => input;
      const call = { router: this.router, path, type, ctx, signal, getRawInput, batchIndex: 0 };
      const result: unknown = await callTRPCProcedure(call);
      if (type !== "subscription") return reply({ id, type: "data", data: result });
      reply({ id, type: "started" });
      for await (const data of result as AsyncIterable<unknown>) {
        if (signal.aborted) break;
        reply({ id, type: "data", data });
      }
      reply({ id, type: "stopped" });
    } catch (thrown) {
      const error = getTRPCErrorFromUnknown(thrown);
      const { code, message, cause } = unwrapTrpcError(error);
      const detail = cause instanceof Error ? cause.stack : message;
      if (!signal.aborted) ctx?.services.frontEnd.log(`${path} failed with ${code}: ${detail}`);
      const config = this.router._def._config;
      reply({ id, type: "error", error: getTRPCErrorShape({ config, error, type, path, input, ctx }) });
    } finally {
      this.calls.delete(id);
      byteStream.close(new Error("The call has ended."));
    }
  }
}
