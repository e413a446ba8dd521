import RFB from "@novnc/novnc";
import { type ReactNode, useEffect, useEffectEvent, useImperativeHandle, useRef, useState } from "react";
import { useTRPCClient } from "../api/trpc";
import styles from "./console.module.css";
import type { ConsoleProps, ConsoleStatus } from "./console-props";
import { useKeyRelease } from "./use-key-release";
import { VncSocket } from "./vnc-socket";

interface VncConsoleProps extends ConsoleProps {
  viewOnly?: boolean;
}

/** A running desktop's console. It is connected while mounted: change its `key` to reconnect. */
export default function VncConsole({
  desktopId,
  viewOnly = false,
  actualSize = false,
  onStatus,
  ref,
}: VncConsoleProps): ReactNode {
  const client = useTRPCClient();
  const container = useRef<HTMLDivElement>(null);
  const keyRelease = useKeyRelease();
  const [rfb, setRfb] = useState<RFB>();
  const report = useEffectEvent((status: ConsoleStatus) => onStatus?.(status));

  useEffect(() => {
    let hasEnded = false;
    const onEnd = (error?: unknown): void => {
      if (!hasEnded) report({ state: "closed", error });
      hasEnded = true;
    };
    const onOpen = (password: string): void => {
      // The session is shared, so that a teacher who watches does not disconnect the student.
      const session = new RFB(container.current as HTMLElement, socket, { shared: true, credentials: { password } });
      Object.assign(session, { background: "transparent", showDotCursor: true, viewOnly: true });
      session.addEventListener("connect", () => report({ state: "connected" }));
      session.addEventListener("disconnect", () => onEnd());
      setRfb(session);
    };
    report({ state: "connecting" });
    const socket = new VncSocket(client, desktopId, { onOpen, onEnd });
    return () => {
      hasEnded = true;
      socket.close();
    };
  }, [client, desktopId]);

  useEffect(() => {
    if (rfb) Object.assign(rfb, { viewOnly, focusOnClick: !viewOnly, scaleViewport: !actualSize });
  }, [rfb, viewOnly, actualSize]);

  useImperativeHandle(ref, () => ({ focus: () => rfb?.focus(), sendCtrlAltDel: () => rfb?.sendCtrlAltDel() }), [rfb]);

  return <div ref={container} className={styles.canvas} {...keyRelease} />;
}
