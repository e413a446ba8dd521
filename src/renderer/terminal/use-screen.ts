import { Terminal } from "@xterm/xterm";
import { type RefObject, useEffect, useEffectEvent, useState } from "react";
import { useLabels } from "../i18n";
import { usePreferences } from "../layout";
import { createScreen, type Screen, type ScreenActions } from "./screen";

/** An xterm in `element` for as long as the component lives, following the preferences. */
export function useScreen(
  element: RefObject<HTMLElement | null>,
  actions: Omit<ScreenActions, "describeLink">,
): Screen | undefined {
  const t = useLabels("terminal");
  const { terminalFontSize, terminalScreenReader } = usePreferences();
  const [screen, setScreen] = useState<Screen>();
  const onFind = useEffectEvent(actions.onFind);
  const onLeave = useEffectEvent(actions.onLeave);
  const describeLink = useEffectEvent((key: string, address: string) => t("openLink", { key, address }));
  const translate = useEffectEvent(() =>
    Object.assign(Terminal.strings, { promptLabel: t("input"), tooMuchOutput: t("tooMuchOutput") }),
  );

  useEffect(() => {
    if (!element.current) return;
    translate();
    const created = createScreen(element.current, { onFind, onLeave, describeLink });
    setScreen(created);
    return created.dispose;
  }, [element]);

  useEffect(() => {
    if (!screen) return;
    screen.xterm.options = { fontSize: terminalFontSize, screenReaderMode: terminalScreenReader };
    screen.fit();
  }, [screen, terminalFontSize, terminalScreenReader]);

  return screen;
}
