import { useCallback } from "react";
import { useTabs } from "../layout";

/** One tab per desktop. `viewOnly` is for someone else's screen, and can be lifted there. */
export function useOpenConsole(): (desktopId: string, title: string, viewOnly?: boolean) => void {
  const { open } = useTabs();
  return useCallback(
    (desktopId, title, viewOnly = false) =>
      open({ id: `console-${desktopId}`, kind: "console", desktopId, title, options: { viewOnly } }),
    [open],
  );
}
