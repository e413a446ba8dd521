import { Eye, Keyboard, Maximize, Minimize, MonitorOff, MousePointer2, Play } from "lucide-react";
import {
  type KeyboardEvent,
  lazy,
  type MouseEvent,
  type ReactNode,
  Suspense,
  useEffect,
  useRef,
  useState,
} from "react";
import { isOff, isRunning } from "../../common/states";
import {
  Badge,
  Button,
  EmptyState,
  ErrorState,
  FlexRow,
  LoadingState,
  Muted,
  SegmentedControl,
  useShowError,
} from "../components";
import { useDesktop } from "../desktops/use-desktops";
import { useStart } from "../desktops/use-start";
import { useLabels } from "../i18n";
import type { Tab } from "../layout";
import styles from "./console.module.css";
import type { ConsoleHandle, ConsoleStatus } from "./console-props";
import { KeyboardLayoutSelect, useKeyboardLayout } from "./keyboard-layout";
import { useFullScreen } from "./use-full-screen";

const VncConsole = lazy(() => import("./vnc-console"));
const RdpConsole = lazy(() => import("./rdp-console"));

export default function ConsoleTab({ tab, active }: { tab: Tab; active: boolean }): ReactNode {
  const t = useLabels("console");
  const showError = useShowError();
  const isOtherUsersDesktop = tab.options?.viewOnly === true;
  const isRdp = tab.options?.viewer === "browser-rdp";
  const layout = useKeyboardLayout();
  const [viewOnly, setViewOnly] = useState(isOtherUsersDesktop);
  const [size, setSize] = useState<"fit" | "actual">("fit");
  const [attempt, setAttempt] = useState(0);
  const [status, setStatus] = useState<ConsoleStatus>({ state: "connecting" });
  const root = useRef<HTMLDivElement>(null);
  const screen = useRef<ConsoleHandle>(null);
  const lastButton = useRef<HTMLButtonElement>(null);

  // A student's desktop is not in our list, so its state is not known here.
  const desktop = useDesktop(tab.desktopId);
  const awaitsAddress = isRdp && desktop?.state === "WaitingIP";
  const hasConsole = !awaitsAddress && (!desktop || isRunning(desktop) || desktop.state === "Shutting-down");
  const connected = hasConsole && status.state === "connected";
  useEffect(() => {
    if (active && connected && !viewOnly) screen.current?.focus();
  }, [active, connected, viewOnly]);

  // Shift+F12 moves the focus out of the console, as in virt-viewer. Tab cannot, since it goes to the guest.
  const releaseKeyboard = (event: KeyboardEvent): void => {
    if (event.key !== "F12" || !event.shiftKey) return;
    event.stopPropagation();
    lastButton.current?.focus();
  };
  const andFocus = (action: () => void) => (): void => {
    action();
    screen.current?.focus();
  };
  const fullScreen = useFullScreen(root, connected && !viewOnly);
  const toggleFullScreen = (): void => void fullScreen.toggle().catch(showError);
  // A click on the toolbar gives the keyboard back to the guest. A key press there (`detail` 0) keeps the focus,
  // and so does a drop-down list, which would close.
  const focusAfterClick = {
    onClick: ({ detail, target }: MouseEvent) =>
      detail > 0 && !(target as Element).closest("select") && screen.current?.focus(),
  };
  const sizes = (["fit", "actual"] as const).map((value) => ({ value, label: t(value) }));
  const hint = connected && !viewOnly ? t("leaveHint") : undefined;
  const consoleProps = { ref: screen, desktopId: tab.desktopId, actualSize: size === "actual", onStatus: setStatus };

  return (
    <div ref={root} className={styles.console} {...focusAfterClick}>
      <FlexRow className={styles.toolbar}>
        {connected &&
          (viewOnly ? <Badge icon={Eye}>{t("viewOnly")}</Badge> : <Badge tone="success">{t("connected")}</Badge>)}
        <div className={styles.hint} title={hint}>
          <Muted>{hint}</Muted>
        </div>
        {isOtherUsersDesktop && (
          <Button icon={viewOnly ? MousePointer2 : Eye} disabled={!connected} onClick={() => setViewOnly(!viewOnly)}>
            {t(viewOnly ? "takeControl" : "giveBack")}
          </Button>
        )}
        {isRdp && <KeyboardLayoutSelect layout={layout} />}
        <SegmentedControl label={t("size")} options={sizes} value={size} onChange={setSize} />
        <Button
          variant="ghost"
          icon={Keyboard}
          disabled={!connected || viewOnly}
          onClick={andFocus(() => screen.current?.sendCtrlAltDel())}
        >
          {t("ctrlAltDel")}
        </Button>
        <Button
          ref={lastButton}
          variant="ghost"
          icon={fullScreen.isFullScreen ? Minimize : Maximize}
          onClick={andFocus(toggleFullScreen)}
        >
          {t(fullScreen.isFullScreen ? "leaveFullScreen" : "fullScreen")}
        </Button>
      </FlexRow>
      <div className={styles.stage} onKeyDownCapture={releaseKeyboard}>
        {hasConsole && (
          <Suspense key={attempt}>
            {isRdp ? (
              <RdpConsole {...consoleProps} layout={layout} />
            ) : (
              <VncConsole {...consoleProps} viewOnly={viewOnly} />
            )}
          </Suspense>
        )}
        {!connected && (
          <div className={styles.cover}>
            <ConsolePlaceholder
              desktopId={tab.desktopId}
              status={hasConsole ? status : { state: awaitsAddress ? "awaitingAddress" : "connecting" }}
              onReconnect={() => setAttempt(attempt + 1)}
            />
          </div>
        )}
      </div>
    </div>
  );
}

function ConsolePlaceholder({
  desktopId,
  status,
  onReconnect,
}: {
  desktopId: string;
  status: ConsoleStatus;
  onReconnect: () => void;
}): ReactNode {
  const t = useLabels("console");
  const desktop = useDesktop(desktopId);
  const start = useStart();
  if (desktop && isOff(desktop)) {
    const button = (
      <Button variant="primary" icon={Play} onClick={() => start([desktop])}>
        {t("startIt")}
      </Button>
    );
    return <EmptyState icon={MonitorOff} title={t("off")} actions={button} />;
  }
  if (status.state !== "closed") return <LoadingState label={t(status.state)} />;
  const reconnect = <Button onClick={onReconnect}>{t("reconnect")}</Button>;
  if (status.error) return <ErrorState error={status.error} actions={reconnect} />;
  return (
    <EmptyState icon={MonitorOff} title={t("closed")} actions={reconnect}>
      {t("closedHint")}
    </EmptyState>
  );
}
