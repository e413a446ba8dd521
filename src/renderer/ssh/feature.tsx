import type { Feature } from "../layout";
import { KeySettings } from "./key-settings";
import { useCopySshCommandItem, usePortsItem, useVsCodeItem } from "./use-ssh-items";

export const feature: Feature = {
  settings: [{ order: 30, Component: KeySettings }],
  useDesktopActions() {
    const editor = useVsCodeItem();
    const command = useCopySshCommandItem();
    const ports = usePortsItem();
    return (desktop) => [
      { ...editor(desktop), place: "open", order: 30 },
      { ...command(desktop), place: "open", order: 31 },
      { ...ports(desktop), place: "share", order: 32 },
    ];
  },
};
