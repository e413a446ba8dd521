import type { MenuItemConstructorOptions as Item } from "electron";
import type { AppCommand, TrayDesktop } from "../backend/router/context";
import type { MenuLabels } from "./menu-labels";

const MAX_LABEL_LENGTH = 48;

export interface TrayActions {
  show(): void;
  send(command: AppCommand): void;
}

/** Shortens and escapes a name for a menu, where `&` marks an access key and a tab begins the shortcut. */
function toMenuLabel(name: string): string {
  const letters = [...name.replace(/\p{Cc}/gu, " ")];
  const shown = letters.length > MAX_LABEL_LENGTH ? [...letters.slice(0, MAX_LABEL_LENGTH - 1), "…"] : letters;
  return shown.join("").replaceAll("&", "&&");
}

export function trayTemplate(labels: MenuLabels, desktops: TrayDesktop[], actions: TrayActions): Item[] {
  const entries = desktops.map(({ id, name, running }): Item => {
    const item = (label: string, action: "start" | "stop" | "view" | "terminal"): Item => ({
      label,
      click: () => actions.send({ type: "desktop", action, id }),
    });
    return {
      label: `${running ? "●" : "○"} ${toMenuLabel(name)}`,
      submenu: [
        item(labels.viewDesktop, "view"),
        item(labels.terminal, "terminal"),
        { type: "separator" },
        running ? item(labels.stop, "stop") : item(labels.start, "start"),
      ],
    };
  });
  return [
    { label: labels.open, click: actions.show },
    { type: "separator" },
    ...(entries.length > 0 ? entries : [{ label: labels.noDesktops, enabled: false }]),
    { type: "separator" },
    { role: "quit", label: labels.quit },
  ];
}
