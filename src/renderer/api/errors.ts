import { TRPCClientError } from "@trpc/client";
import type { ErrorData } from "../../main/backend/contract";

// These errors arise in the page, so they carry their own English text.
export const CANCELLED: ErrorData = {
  code: "cancelled",
  kind: "cancelled",
  params: {},
  message: "Cancelled.",
  next: "Start again when you are ready.",
};

export const DISCONNECTED: ErrorData = {
  code: "window-disconnected",
  kind: "failure",
  params: {},
  message: "This page has lost its connection to Isard.",
  next: "Run `isard ui` again, and open the address that it prints.",
};

function isErrorData(error: unknown): error is ErrorData {
  return typeof error === "object" && error !== null && ["code", "params", "next"].every((field) => field in error);
}

/** Converts anything that a call or a component threw to error data, which can be translated. */
export function errorData(error: unknown): ErrorData {
  if (error instanceof TRPCClientError && error.data?.code) return error.data;
  if (isErrorData(error)) return error;
  const reason = error instanceof Error ? error.message : String(error);
  return {
    code: "unexpected",
    kind: "failure",
    params: { reason },
    message: `Something went wrong that Isard has no explanation for: ${reason}`,
    next: "Try again. If it keeps happening, attach the log from the Help menu to a bug report.",
  };
}
