import { Terminal } from "@xterm/xterm";
import { type RefObject, useEffect, useEffectEvent, useState } from "react";
import { useLabels } from "../i18n";
import { usePreferences } from "../preferences/use-preferences";
import { createTerminalView, type TerminalView, type TerminalViewActions } from "./terminal-view";

/** Creates an xterm in `element` while the component is mounted, and applies the preferences to it. */
export function useTerminalView(
  element: RefObject<HTMLElement | null>,
  actions: Omit<TerminalViewActions, "describeLink">,
): TerminalView | undefined {
  const t = useLabels("terminal");
  const { terminalFontSize, terminalScreenReader } = usePreferences();
  const [view, setView] = useState<TerminalView>();
  const onFind = useEffectEvent(actions.onFind);
  const onLeave = useEffectEvent(actions.onLeave);
  const describeLink = useEffectEvent((key: string, address: string) => t("openLink", { key, address }));
  const translate = useEffectEvent(() =>
    Object.assign(Terminal.strings, { promptLabel: t("input"), tooMuchOutput: t("tooMuchOutput") }),
  );

  useEffect(() => {
    if (!element.current) return;
    translate();
    const created = createTerminalView(element.current, { onFind, onLeave, describeLink });
    setView(created);
    return created.dispose;
  }, [element]);

  useEffect(() => {
    if (!view) return;
    view.xterm.options = { fontSize: terminalFontSize, screenReaderMode: terminalScreenReader };
    view.fit();
  }, [view, terminalFontSize, terminalScreenReader]);

  return view;
}
