import { Settings } from "lucide-react";
import type { Feature } from "../layout";
import { SettingsPage } from "./settings-page";

export const feature: Feature = {
  pages: [
    {
      route: "settings",
      Component: SettingsPage,
      sidebar: { labels: "settings", icon: Settings, order: 90, atBottom: true },
    },
  ],
};
