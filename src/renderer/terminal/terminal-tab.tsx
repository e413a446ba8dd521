import { Plus, Search } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { Badge, IconButton, Spacer } from "../components";
import { useSshTools } from "../files/ssh-tools";
import { useLabels } from "../i18n";
import { type Tab, useAppCommand, useTabs } from "../layout";
import { ConnectingOverlay, DisconnectedBanner } from "./connection-status";
import { FindBar } from "./find-bar";
import styles from "./terminal.module.css";
import { useOpenTerminal } from "./use-open-terminal";
import { useTerminalShell } from "./use-terminal-shell";
import { useTerminalView } from "./use-terminal-view";

export default function TerminalTab({ tab, active }: { tab: Tab; active: boolean }): ReactNode {
  const t = useLabels("terminal");
  const tabs = useTabs();
  const openTerminal = useOpenTerminal();
  const desktop = { id: tab.desktopId, name: String(tab.options?.name) };
  const viewElement = useRef<HTMLDivElement>(null);
  const findInput = useRef<HTMLInputElement>(null);
  const lastButton = useRef<HTMLButtonElement>(null);
  const [isFinding, setFinding] = useState(false);

  const onFind = (): void => {
    setFinding(true);
    findInput.current?.select();
  };
  const view = useTerminalView(viewElement, { onFind, onLeave: () => lastButton.current?.focus() });
  const shell = useTerminalShell(view?.xterm, desktop, tab.options?.start === true);
  const isOpen = shell.status.type === "open";
  const isConnecting = shell.status.type === "connecting";
  const tools = useSshTools(desktop, isOpen, tab.options?.files === true);

  useAppCommand(({ type }) => type === "find" && active && onFind());
  useEffect(() => {
    if (active && isOpen) view?.xterm.focus();
  }, [active, isOpen, view]);

  const stopFinding = (): void => {
    setFinding(false);
    view?.xterm.focus();
  };
  return (
    <section className={styles.tab} aria-label={t("terminalOf", { name: tab.title })}>
      <div className={styles.toolbar}>
        <Badge tone={isOpen ? "success" : "neutral"}>
          {t(isOpen ? "connected" : isConnecting ? "connecting" : "disconnected")}
        </Badge>
        <Spacer />
        {tools.buttons}
        {isFinding && view ? (
          <FindBar search={view.search} input={findInput} onClose={stopFinding} />
        ) : (
          <IconButton icon={Search} label={t("find")} onClick={onFind} />
        )}
        <IconButton ref={lastButton} icon={Plus} label={t("another")} onClick={() => openTerminal(desktop, false)} />
      </div>
      {!isOpen && !isConnecting && <DisconnectedBanner shell={shell} onClose={() => tabs.close(tab.id)} />}
      <div className={styles.body}>
        <div className={styles.frame} {...tools.dropHandlers}>
          <div ref={viewElement} className={styles.view} />
          <ConnectingOverlay shell={shell} title={desktop.name} />
        </div>
        {tools.pane}
      </div>
    </section>
  );
}
