import { Plus, Search } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { Badge, IconButton, Spacer } from "../components";
import { useGuestTools } from "../files/guest-tools";
import { useLabels } from "../i18n";
import { type Tab, useShellCommand, useTabs } from "../layout";
import { FindBar } from "./find-bar";
import { Connecting, Disconnection } from "./guest-notice";
import styles from "./terminal.module.css";
import { useGuest } from "./use-guest";
import { useOpenTerminal } from "./use-open-terminal";
import { useScreen } from "./use-screen";

export default function TerminalTab({ tab, active }: { tab: Tab; active: boolean }): ReactNode {
  const t = useLabels("terminal");
  const tabs = useTabs();
  const openTerminal = useOpenTerminal();
  const desktop = { id: tab.desktopId, name: String(tab.options?.name) };
  const screenElement = useRef<HTMLDivElement>(null);
  const findInput = useRef<HTMLInputElement>(null);
  const lastButton = useRef<HTMLButtonElement>(null);
  const [isFinding, setFinding] = useState(false);

  const onFind = (): void => {
    setFinding(true);
    findInput.current?.select();
  };
  const screen = useScreen(screenElement, { onFind, onLeave: () => lastButton.current?.focus() });
  const guest = useGuest(screen?.xterm, desktop, tab.options?.start === true);
  const isOpen = guest.status.type === "open";
  const isConnecting = guest.status.type === "connecting";
  const tools = useGuestTools(desktop, isOpen);

  useShellCommand(({ type }) => type === "find" && active && onFind());
  useEffect(() => {
    if (active && isOpen) screen?.xterm.focus();
  }, [active, isOpen, screen]);

  const stopFinding = (): void => {
    setFinding(false);
    screen?.xterm.focus();
  };
  return (
    <section className={styles.tab} aria-label={t("terminalOf", { name: tab.title })}>
      <div className={styles.toolbar}>
        <Badge tone={isOpen ? "success" : "neutral"}>
          {t(isOpen ? "connected" : isConnecting ? "connecting" : "disconnected")}
        </Badge>
        <Spacer />
        {tools.buttons}
        {isFinding && screen ? (
          <FindBar search={screen.search} input={findInput} onClose={stopFinding} />
        ) : (
          <IconButton icon={Search} label={t("find")} onClick={onFind} />
        )}
        <IconButton ref={lastButton} icon={Plus} label={t("another")} onClick={() => openTerminal(desktop, false)} />
      </div>
      {!isOpen && !isConnecting && <Disconnection guest={guest} onClose={() => tabs.close(tab.id)} />}
      <div className={styles.body}>
        <div className={styles.frame}>
          <div ref={screenElement} className={styles.screen} />
          <Connecting guest={guest} title={desktop.name} />
        </div>
        {tools.pane}
      </div>
    </section>
  );
}
