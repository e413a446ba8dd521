import { SquareTerminal } from "lucide-react";
import { lazy } from "react";
import { useLabels } from "../i18n";
import type { Feature } from "../layout";
import { TerminalSettings } from "./terminal-settings";
import { TAB_KIND, useOpenTerminal } from "./use-open-terminal";

export const feature: Feature = {
  tabs: [{ kind: TAB_KIND, icon: SquareTerminal, Component: lazy(() => import("./terminal-tab")) }],
  settings: [{ order: 20, Component: TerminalSettings }],
  useDesktopActions() {
    const label = useLabels("terminal")("terminal");
    const open = useOpenTerminal();
    return (desktop) => [
      { id: "terminal", place: "button", order: 20, label, icon: SquareTerminal, run: () => open(desktop, true) },
    ];
  },
};
