import RFB from "@novnc/novnc";
import { type ReactNode, type Ref, useEffect, useEffectEvent, useImperativeHandle, useRef, useState } from "react";
import { useTRPCClient } from "../api/trpc";
import styles from "./console.module.css";
import { ScreenLink } from "./screen-link";

export type ScreenStatus = { state: "connecting" | "connected" } | { state: "closed"; error?: unknown };

export interface ScreenHandle {
  focus(): void;
  sendCtrlAltDel(): void;
}

interface ScreenProps {
  desktopId: string;
  viewOnly?: boolean;
  /** Left out, the picture is scaled to fit. */
  actualSize?: boolean;
  onStatus?: (status: ScreenStatus) => void;
  ref?: Ref<ScreenHandle>;
}

/** A running desktop's screen, filling its parent. Connected while mounted: change its `key` to connect again. */
export default function Screen({
  desktopId,
  viewOnly = false,
  actualSize = false,
  onStatus,
  ref,
}: ScreenProps): ReactNode {
  const client = useTRPCClient();
  const host = useRef<HTMLDivElement>(null);
  const [rfb, setRfb] = useState<RFB>();
  const report = useEffectEvent((status: ScreenStatus) => onStatus?.(status));

  useEffect(() => {
    let over = false;
    const onEnd = (error?: unknown): void => {
      if (!over) report({ state: "closed", error });
      over = true;
    };
    const onOpen = (password: string): void => {
      // Shared, so that a teacher who looks does not throw the student out.
      const session = new RFB(host.current as HTMLElement, link, { shared: true, credentials: { password } });
      Object.assign(session, { background: "transparent", showDotCursor: true, viewOnly: true });
      session.addEventListener("connect", () => report({ state: "connected" }));
      session.addEventListener("disconnect", () => onEnd());
      setRfb(session);
    };
    report({ state: "connecting" });
    const link = new ScreenLink(client, desktopId, { onOpen, onEnd });
    return () => {
      over = true;
      link.close();
    };
  }, [client, desktopId]);

  useEffect(() => {
    if (rfb) Object.assign(rfb, { viewOnly, focusOnClick: !viewOnly, scaleViewport: !actualSize });
  }, [rfb, viewOnly, actualSize]);

  useImperativeHandle(ref, () => ({ focus: () => rfb?.focus(), sendCtrlAltDel: () => rfb?.sendCtrlAltDel() }), [rfb]);

  return <div ref={host} className={styles.screen} />;
}
