import { type AnyTRPCRouter, callTRPCProcedure, getTRPCErrorFromUnknown, getTRPCErrorShape } from "@trpc/server";
import * as z from "zod/mini";
import { IsardError } from "../../common/errors";
import type { RouterContext } from "./router/context";
import { causeOf } from "./router/trpc";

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
 * One page's calls, as JSON text over IPC or a WebSocket alike. tRPC's own WebSocket adapter cannot cancel a query or
 * a mutation, and a question must go when the call that asked it does.
 */
export class PageConnection {
  private readonly calls = new Map<number, AbortController>();

  constructor(
    private readonly router: AnyTRPCRouter,
    private readonly context: () => Promise<RouterContext>,
    private readonly send: (text: string) => void,
  ) {}

  receive(text: unknown): void {
    const message = parse(text);
    if (message?.type === "cancel") this.calls.get(message.id)?.abort(new IsardError("cancelled"));
    else if (message && !this.calls.has(message.id)) void this.serve(message);
  }

  close(): void {
    for (const call of this.calls.values()) call.abort(new IsardError("cancelled"));
  }

  private async serve({ id, type, path, input }: Call): Promise<void> {
    const controller = new AbortController();
    const { signal } = controller;
    const reply = (message: ReplyMessage): void => {
      if (!signal.aborted) this.send(JSON.stringify(message));
    };
    this.calls.set(id, controller);
    let ctx: RouterContext | undefined;
    try {
      ctx = await this.context();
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
      const { code, message, cause } = causeOf(error);
      const detail = cause instanceof Error ? cause.stack : message;
      if (!signal.aborted) ctx?.services.frontEnd.log(`${path} failed with ${code}: ${detail}`);
      const config = this.router._def._config;
      reply({ id, type: "error", error: getTRPCErrorShape({ config, error, type, path, input, ctx }) });
    } finally {
      this.calls.delete(id);
    }
  }
}
