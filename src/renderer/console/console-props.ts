import type { Ref } from "react";

export type ConsoleStatus =
  { state: "awaitingAddress" | "connecting" | "awaitingRdp" | "connected" } | { state: "closed"; error?: unknown };

export interface ConsoleHandle {
  focus(): void;
  sendCtrlAltDel(): void;
}

/** What the VNC console and the RDP console both take. */
export interface ConsoleProps {
  desktopId: string;
  /** Shows the console at its own resolution. By default it is made to fit. */
  actualSize?: boolean;
  onStatus?: (status: ConsoleStatus) => void;
  ref?: Ref<ConsoleHandle>;
}
