import { initTRPC, type TRPCError } from "@trpc/server";
import type { ByteStream } from "../../../common/byte-stream";
import { IsardError, isIsardError, toIsardError } from "../../../common/errors";
import type { OperationContext } from "../../services";
import type { RouterContext } from "./context";

export interface CallContext extends RouterContext {
  /** The main process's end of this call's byte stream. Most calls leave it unused. */
  readonly byteStream: ByteStream;
}

export function unwrapTrpcError(error: TRPCError): IsardError {
  const refused = error.code === "BAD_REQUEST" || error.code === "NOT_FOUND";
  if (refused && !isIsardError(error.cause))
    return new IsardError("window-bad-input", { reason: invalidFields(error) });
  return toIsardError(error.cause ?? error);
}

/** Lists the input fields that failed validation. It leaves out their values, which may be passwords. */
function invalidFields(error: TRPCError): string {
  const { issues } = (error.cause ?? {}) as { issues?: { path?: PropertyKey[] }[] };
  return issues?.map(({ path }) => path?.join(".") || "input").join(", ") ?? error.message;
}

const trpc = initTRPC.context<CallContext>().create({
  errorFormatter: ({ shape, error }) => {
    const data = unwrapTrpcError(error).describe("app");
    return { code: shape.code, message: data.message, data };
  },
});

export const router = trpc.router;

/** Adds `ctx.operation`. Its prompter asks in the window, and its signal aborts when the page cancels or goes away. */
export const procedure = trpc.procedure.use(({ ctx, signal, next }) => {
  const operation: OperationContext = { signal, prompter: ctx.questions.prompter(signal) };
  return next({ ctx: { operation } });
});

/** Adds `ctx.account`, the account of the user who is signed in. */
export const accountProcedure = procedure.use(async ({ ctx, signal, next }) => {
  const operation: OperationContext = { signal, prompter: ctx.questions.userPrompter(signal) };
  return next({ ctx: { operation, account: await ctx.services.openAccount() } });
});

/** Adds `ctx.admin`, the actions of a category's manager. */
export const adminProcedure = accountProcedure.use(async ({ ctx, next }) =>
  next({ ctx: { admin: await ctx.account.loadAdmin() } }),
);
