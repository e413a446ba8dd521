import { HOME } from "../files/paths";
import type { Feature } from "../layout";
import { KeySettings } from "./key-settings";
import { useCommandItem, useEditorItem, usePortsItem } from "./use-ssh-items";

export const feature: Feature = {
  settings: { order: 30, Component: KeySettings },
  useDesktopActions() {
    const editor = useEditorItem();
    const command = useCommandItem();
    const ports = usePortsItem();
    return (desktop) =>
      [editor(desktop, HOME), command(desktop), ports(desktop)].map((item, index) => ({
        ...item,
        place: "open",
        order: 30 + index,
      }));
  },
};
