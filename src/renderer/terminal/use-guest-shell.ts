import type { Terminal } from "@xterm/xterm";
import { useEffect, useEffectEvent, useState } from "react";
import { isOff } from "../../common/states";
import type { Named } from "../../main/backend/contract";
import { useAppInfo } from "../api/app-info";
import { errorData } from "../api/errors";
import { useTRPCClient } from "../api/trpc";
import { useDesktop } from "../desktops/use-desktops";
import { useWithBooking } from "../desktops/use-start";
import { ShellConnection, type ShellStatus } from "./shell-connection";

export type GuestShellStatus = ShellStatus | { type: "cancelled" };

export interface GuestShell {
  status: GuestShellStatus;
  /** Whether connecting again has to start the desktop, which its button must then say. */
  needsStart: boolean;
  connect(options: { start: boolean }): void;
  cancel(): void;
}

/** Joins `xterm` to a shell in the desktop. Only a click connects again. */
export function useGuestShell(xterm: Terminal | undefined, desktop: Named, start: boolean): GuestShell {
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
    // In a shell Ctrl+W deletes a word. In a browser it closes the tab, and no page can keep it from that.
    const askFirst = (event: Event): void => event.preventDefault();
    addEventListener("beforeunload", askFirst);
    return () => removeEventListener("beforeunload", askFirst);
  }, [isNative, isOpen]);

  const [hasOpened, setHasOpened] = useState(false);
  if (isOpen && !hasOpened) setHasOpened(true);
  const listed = useDesktop(desktopId);
  // Under a shell that was open, the button must not turn into a start just as it is clicked.
  const neverStarted = !hasOpened && listed !== undefined && isOff(listed);

  return {
    needsStart: neverStarted || (status.type === "failed" && status.error.code === "ssh-desktop-not-running"),
    status: attempt ? status : { type: "cancelled" },
    connect(options) {
      setStatus({ type: "connecting" });
      setAttempt({ ...options });
    },
    cancel: () => setAttempt(undefined),
  };
}
