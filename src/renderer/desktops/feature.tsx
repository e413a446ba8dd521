import { Monitor } from "lucide-react";
import type { Feature } from "../layout";

import { DesktopsPage } from "./desktops-page";
import { useBasicActions } from "./use-basic-actions";

export const feature: Feature = {
  pages: [{ route: "desktops", Component: DesktopsPage, sidebar: { labels: "desktops", icon: Monitor, order: 10 } }],
  useDesktopActions: useBasicActions,
};
