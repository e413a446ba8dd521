import { useCallback } from "react";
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
