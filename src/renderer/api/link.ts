import { type Operation, type OperationResultObserver, TRPCClientError, type TRPCLink } from "@trpc/client";
import { observable } from "@trpc/server/observable";
import type { CallMessage, ErrorData, ReplyMessage, RootRouter } from "../../main/backend/contract";
import type { OpenChannel } from "./channel";
import { CANCELLED, DISCONNECTED } from "./errors";

interface Call {
  operation: Operation;
  observer: OperationResultObserver<RootRouter, unknown>;
  /** A subscription that the main process no longer knows of. */
  isLost?: boolean;
}

const clientError = (data: ErrorData): TRPCClientError<RootRouter> =>
  TRPCClientError.from({ error: { code: -32603, message: data.message, data } });

/** The page's end of router/connection.ts. After a lost channel, subscriptions begin again and other calls fail. */
export function channelLink(open: OpenChannel, onConnected: (connected: boolean) => void): TRPCLink<RootRouter> {
  const calls = new Map<number, Call>();
  const send = (message: CallMessage): void => channel.send(JSON.stringify(message));
  const begin = ({ id, type, path, input }: Operation): void => send({ id, type, path, input });

  const channel = open({
    onMessage(text) {
      const reply: ReplyMessage = JSON.parse(text);
      const call = calls.get(reply.id);
      if (!call) return;
      const { operation, observer } = call;
      const isLast = reply.type === "error" || reply.type === "stopped" || operation.type !== "subscription";
      if (isLast) calls.delete(reply.id);
      if (reply.type === "error") return observer.error(TRPCClientError.from(reply));
      if (reply.type === "started") observer.next({ result: { type: "state", state: "pending", error: null } });
      observer.next({ result: reply.type === "data" ? { type: "data", data: reply.data } : { type: reply.type } });
      if (isLast) observer.complete();
    },
    onLost() {
      onConnected(false);
      for (const [id, call] of [...calls]) {
        call.isLost = true;
        if (call.operation.type === "subscription" && !call.operation.context.once) continue;
        calls.delete(id);
        call.observer.error(clientError(DISCONNECTED));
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
        const abort = (): void =>
          operation.type === "subscription" ? observer.complete() : observer.error(clientError(CANCELLED));
        if (signal?.aborted) return abort();
        signal?.addEventListener("abort", abort, { once: true });
        calls.set(id, { operation, observer });
        begin(operation);
        return () => {
          signal?.removeEventListener("abort", abort);
          if (calls.delete(id)) send({ id, type: "cancel" });
        };
      });
}
