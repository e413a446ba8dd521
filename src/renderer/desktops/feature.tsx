import { Monitor } from "lucide-react";
import type { Feature } from "../layout";
import { News } from "../layout/server-events";
import { DesktopsPage } from "./desktops-page";
import { useOwnActions } from "./use-own-actions";

export const feature: Feature = {
  pages: [{ route: "desktops", Component: DesktopsPage, sidebar: { labels: "desktops", icon: Monitor, order: 10 } }],
  useDesktopActions: useOwnActions,
  Background: News,
};
