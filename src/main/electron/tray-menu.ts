import type { MenuItemConstructorOptions as Item } from "electron";
import type { ShellCommand, TrayDesktop } from "../backend/router/context";
import type { MenuLabels } from "./menu-labels";

const MAX_LABEL_LENGTH = 48;

export interface TrayActions {
  show(): void;
  send(command: ShellCommand): void;
}

/** In a menu, `&` marks the next letter as its key, and a tab begins the shortcut. */
function asLabel(name: string): string {
  const letters = [...name.replace(/\p{Cc}/gu, " ")];
  const shown = letters.length > MAX_LABEL_LENGTH ? [...letters.slice(0, MAX_LABEL_LENGTH - 1), "…"] : letters;
  return shown.join("").replaceAll("&", "&&");
}

export function trayTemplate(words: MenuLabels, desktops: TrayDesktop[], actions: TrayActions): Item[] {
  const entries = desktops.map(({ id, name, running }): Item => {
    const item = (label: string, action: "start" | "stop" | "view" | "terminal"): Item => ({
      label,
      click: () => actions.send({ type: "desktop", action, id }),
    });
    return {
      label: `${running ? "●" : "○"} ${asLabel(name)}`,
      submenu: [
        item(words.viewDesktop, "view"),
        item(words.terminal, "terminal"),
        { type: "separator" },
        running ? item(words.stop, "stop") : item(words.start, "start"),
      ],
    };
  });
  return [
    { label: words.open, click: actions.show },
    { type: "separator" },
    ...(entries.length > 0 ? entries : [{ label: words.noDesktops, enabled: false }]),
    { type: "separator" },
    { role: "quit", label: words.quit },
  ];
}
