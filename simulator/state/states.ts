import type { Desktop } from "./types";

const ACTIVE = ["Started", "Starting", "StartingPaused", "CreatingAndStarting", "Shutting-down"];

/** Whether a desktop counts against the quota of running desktops. */
export function isActive({ state }: Desktop): boolean {
  return ACTIVE.includes(state);
}

export function isSettled({ state }: { state: string }): boolean {
  return state === "Stopped" || state === "Failed";
}

export function hasGuestNetwork({ hardware }: Desktop): boolean {
  return hardware.interfaces.includes("wireguard");
}

/** The state that lists and events show for the stored one. */
export function shownState(desktop: Desktop, { verifying }: { verifying: boolean }): string {
  const { state } = desktop;
  if (state.startsWith("Creating") && state !== "CreatingAndStarting") return "Creating";
  if (state === "StartingPaused" && verifying) return "Verifying";
  if (state !== "Started") return state;
  if (!desktop.screen) return "Starting";
  return hasGuestNetwork(desktop) && !desktop.ip ? "WaitingIP" : state;
}
