import type { Desktop } from "../../main/backend/contract";

// The page may import only types from the main process, so these two mirror isardvdi/states.ts.

export function isRunning({ state }: Pick<Desktop, "state">): boolean {
  return state === "Started" || state === "WaitingIP";
}

export function isOff({ state }: Pick<Desktop, "state">): boolean {
  return state === "Stopped" || state === "Failed";
}
