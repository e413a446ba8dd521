import { useCallback } from "react";
import { useLabels } from "../i18n";
import { useTabs } from "../layout";

/** Returns a function that opens a desktop's console tab, or shows it if it is open. `viewOnly` is for a student's. */
export function useOpenConsole(): (desktopId: string, title: string, viewOnly?: boolean) => void {
  const { open } = useTabs();
  return useCallback(
    (desktopId, title, viewOnly = false) =>
      open({ id: `console-${desktopId}`, kind: "console", desktopId, title, options: { viewOnly } }),
    [open],
  );
}

/** Returns a function that opens the RDP console of one of the user's desktops, or shows it if it is open. */
export function useOpenRdpConsole(): (desktopId: string, name: string) => void {
  const t = useLabels("console");
  const { open } = useTabs();
  return useCallback(
    (desktopId, name) => {
      const title = t("rdpTitle", { name });
      open({ id: `rdp-${desktopId}`, kind: "console", desktopId, title, options: { viewer: "browser-rdp" } });
    },
    [open, t],
  );
}
