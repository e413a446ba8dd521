import type { Terminal } from "@xterm/xterm";
import { useEffect, useEffectEvent, useState } from "react";
import { isOff, isStopping } from "../../common/states";
import type { Named } from "../../main/backend/contract";
import { useAppInfo } from "../api/app-info";
import { errorData } from "../api/errors";
import { useTRPCClient } from "../api/trpc";
import { useDesktop } from "../desktops/use-desktops";
import { useWithBooking } from "../desktops/use-start";
import { ShellConnection, type ShellStatus } from "./shell-connection";

export type TerminalShellStatus = ShellStatus | { type: "cancelled" };

export interface TerminalShell {
  status: TerminalShellStatus;
  /** The desktop's state, when that is what keeps a shell from opening. */
  power?: "stopping" | "stopped";
  connect(options: { start: boolean }): void;
  cancel(): void;
}

/** Connects `xterm` to a shell in the desktop. It reconnects only when the user asks. */
export function useTerminalShell(xterm: Terminal | undefined, desktop: Named, start: boolean): TerminalShell {
  const client = useTRPCClient();
  const withBooking = useWithBooking();
  const book = useEffectEvent((call: () => Promise<never>) => withBooking(desktop, call));
  const desktopId = desktop.id;
  const { isNative } = useAppInfo();
  const [attempt, setAttempt] = useState<{ start: boolean } | undefined>({ start });
  const [status, setStatus] = useState<ShellStatus>({ type: "connecting" });

  useEffect(() => {
    if (!xterm || !attempt) return;
    let connection: ShellConnection | undefined;
    let isWanted = true;
    const untilFailure = (): Promise<never> =>
      new Promise((_resolve, reject) => {
        const onStatus = (next: ShellStatus): void => (next.type === "failed" ? reject(next.error) : setStatus(next));
        if (isWanted) connection = new ShellConnection(client.terminals, xterm, { desktopId, ...attempt }, onStatus);
      });
    book(untilFailure).catch((error: unknown) => isWanted && setStatus({ type: "failed", error: errorData(error) }));
    return () => {
      isWanted = false;
      connection?.close();
    };
  }, [client, xterm, desktopId, attempt]);

  const isOpen = status.type === "open";
  useEffect(() => {
    if (isNative || !isOpen) return;
    // Ask before the browser tab closes. Ctrl+W, which deletes a word in a shell, closes it and cannot be intercepted.
    const askFirst = (event: Event): void => event.preventDefault();
    addEventListener("beforeunload", askFirst);
    return () => removeEventListener("beforeunload", askFirst);
  }, [isNative, isOpen]);

  const listed = useDesktop(desktopId);

  return {
    power: listed && (isOff(listed) ? "stopped" : isStopping(listed) ? "stopping" : undefined),
    status: attempt ? status : { type: "cancelled" },
    connect(options) {
      setStatus({ type: "connecting" });
      setAttempt({ ...options });
    },
    cancel: () => setAttempt(undefined),
  };
}
