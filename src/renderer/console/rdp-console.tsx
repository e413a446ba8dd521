import { type ReactNode, useEffect, useEffectEvent, useImperativeHandle, useRef, useState } from "react";
import type { KeyboardLayout } from "../../common/rdp";
import { errorData } from "../api/errors";
import { useTRPCClient } from "../api/trpc";
import { classNames } from "../components";
import { useLabels } from "../i18n";
import styles from "./console.module.css";
import type { ConsoleProps, ConsoleStatus } from "./console-props";
import { listenToKeyboard } from "./rdp-keyboard";
import { RdpSession } from "./rdp-session";
import { useRdpClipboard } from "./use-rdp-clipboard";

/** How a guest that does not answer is tried again. It gets its address well before its RDP server starts. */
const RETRY = { attempts: 12, pauseMs: 5000 };
const CTRL_ALT_DEL = [0xffe3, 0xffe9, 0xffff];

/** A running desktop's screen by RDP. It is connected while mounted: change its `key` to reconnect. */
export default function RdpConsole({
  desktopId,
  layout,
  actualSize = false,
  onStatus,
  ref,
}: ConsoleProps & { layout: KeyboardLayout }): ReactNode {
  const t = useLabels("console");
  const client = useTRPCClient();
  const clipboard = useRdpClipboard();
  const container = useRef<HTMLDivElement>(null);
  const input = useRef<HTMLTextAreaElement>(null);
  const [session, setSession] = useState<RdpSession>();
  const report = useEffectEvent((status: ConsoleStatus) => onStatus?.(status));
  const receiveCopy = useEffectEvent(clipboard.receive);
  const sendKey = useEffectEvent((keysym: number, isDown: boolean) => session?.sendKey(keysym, isDown));

  useEffect(() => {
    let current: RdpSession;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const connect = (attempt: number): void => {
      current = new RdpSession(client, { id: desktopId, layout }, container.current as HTMLElement, {
        onConnected() {
          setSession(current);
          report({ state: "connected" });
        },
        onEnd(error) {
          setSession(undefined);
          const retries = error && errorData(error).code === "rdp-no-answer" && attempt < RETRY.attempts;
          report(retries ? { state: "awaitingRdp" } : { state: "closed", error });
          if (retries) timer = setTimeout(() => connect(attempt + 1), RETRY.pauseMs);
        },
        onCopy: (text) => receiveCopy(current, text),
      });
    };
    report({ state: "connecting" });
    connect(1);
    return () => {
      clearTimeout(timer);
      current.close();
      setSession(undefined);
    };
  }, [client, desktopId, layout]);

  useEffect(() => session?.setActualSize(actualSize), [session, actualSize]);

  useEffect(
    () => listenToKeyboard(input.current as HTMLTextAreaElement, (keysym, isDown) => sendKey(keysym, isDown)),
    [],
  );

  const focus = (): void => input.current?.focus({ preventScroll: true });
  useImperativeHandle(ref, () => ({
    focus,
    sendCtrlAltDel() {
      for (const isDown of [true, false]) for (const keysym of CTRL_ALT_DEL) session?.sendKey(keysym, isDown);
    },
  }));

  return (
    <>
      <div
        ref={container}
        className={classNames(styles.canvas, styles.rdp, actualSize && styles.scrolls)}
        onPointerDownCapture={focus}
      />
      {/* The keys go to a hidden text field, since only a field composes accents from dead keys. */}
      <textarea
        ref={input}
        className={styles.keyboardInput}
        aria-label={t("rdpScreen")}
        disabled={!session}
        autoCapitalize="off"
        spellCheck={false}
        onFocus={() => session && clipboard.sendTo(session)}
      />
    </>
  );
}
