import { TRPCClientError } from "@trpc/client";
import { type ErrorData, IsardError, reasonOf } from "../../common/errors";

// The errors that arise in the page itself.
export const CANCELLED = new IsardError("cancelled").describe("app");
export const DISCONNECTED = new IsardError("window-disconnected").describe("app");

function isErrorData(error: unknown): error is ErrorData {
  return typeof error === "object" && error !== null && ["code", "params", "next"].every((field) => field in error);
}

/** Converts anything that a call or a component threw to error data, which can be translated. */
export function errorData(error: unknown): ErrorData {
  if (error instanceof TRPCClientError && error.data?.code) return error.data;
  if (isErrorData(error)) return error;
  return new IsardError("unexpected", { reason: reasonOf(error) }).describe("app");
}
