import { type Operation, type OperationResultObserver, TRPCClientError, type TRPCLink } from "@trpc/client";
import { observable } from "@trpc/server/observable";
import { type ByteStream, callIdOf } from "../../common/byte-stream";
import type { CallMessage, ErrorData, ReplyMessage, RootRouter } from "../../main/backend/contract";
import type { OpenChannel } from "./channel";
import { CANCELLED, DISCONNECTED } from "./errors";

interface Call {
  operation: Operation;
  observer: OperationResultObserver<RootRouter, unknown>;
  byteStream?: ByteStream;
  fail(error: TRPCClientError<RootRouter>): void;
  /** True for a subscription that must be sent again, since the channel dropped. */
  isLost?: boolean;
}

const clientError = (data: ErrorData): TRPCClientError<RootRouter> =>
  TRPCClientError.from({ error: { code: -32603, message: data.message, data } });

/**
 * The tRPC link over a channel: the page's end of backend/page-connection.ts. When the channel drops, calls fail, but
 * a subscription is sent again once it is back, unless it has a byte stream or its context says `repeatable: false`.
 */
export function createTrpcLink(open: OpenChannel, onConnected: (connected: boolean) => void): TRPCLink<RootRouter> {
  const calls = new Map<number, Call>();
  const send = (message: CallMessage): void => channel.send(JSON.stringify(message));
  const begin = ({ id, type, path, input }: Operation): void => send({ id, type, path, input });

  const channel = open({
    onMessage(message) {
      if (typeof message !== "string") return calls.get(callIdOf(message))?.byteStream?.receive(message);
      const reply: ReplyMessage = JSON.parse(message);
      const call = calls.get(reply.id);
      if (!call) return;
      const { operation, observer } = call;
      const isLast = reply.type === "error" || reply.type === "stopped" || operation.type !== "subscription";
      if (isLast) calls.delete(reply.id);
      if (reply.type === "error") return call.fail(TRPCClientError.from(reply));
      if (reply.type === "started") observer.next({ result: { type: "state", state: "pending", error: null } });
      observer.next({ result: reply.type === "data" ? { type: "data", data: reply.data } : { type: reply.type } });
      if (isLast) observer.complete();
    },
    onLost() {
      onConnected(false);
      for (const [id, call] of [...calls]) {
        call.isLost = true;
        const { type, context } = call.operation;
        if (type === "subscription" && !call.byteStream && context.repeatable !== false) continue;
        calls.delete(id);
        call.fail(clientError(DISCONNECTED));
      }
    },
    onRestored() {
      for (const call of calls.values()) {
        if (call.isLost) begin(call.operation);
        call.isLost = false;
      }
      onConnected(true);
    },
  });

  return () =>
    ({ op: operation }) =>
      observable((observer) => {
        const { id, signal } = operation;
        const byteStream = operation.context.byteStream as ByteStream | undefined;
        const fail: Call["fail"] = (error) => {
          byteStream?.close(error);
          observer.error(error);
        };
        const abort = (): void =>
          operation.type === "subscription" ? observer.complete() : fail(clientError(CANCELLED));
        if (signal?.aborted) return abort();
        signal?.addEventListener("abort", abort, { once: true });
        calls.set(id, { operation, observer, byteStream, fail });
        begin(operation);
        byteStream?.attach(id, channel.send);
        return () => {
          signal?.removeEventListener("abort", abort);
          byteStream?.close(clientError(CANCELLED));
          if (calls.delete(id)) send({ id, type: "cancel" });
        };
      });
}
