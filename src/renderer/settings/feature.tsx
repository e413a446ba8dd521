import { Settings } from "lucide-react";
import type { Feature } from "../layout";
import { SettingsPage } from "./settings-page";
import { settingsStrings } from "./strings";

export const feature: Feature = {
  pages: [
    {
      route: "settings",
      Component: SettingsPage,
      sidebar: { label: settingsStrings.title, icon: Settings, order: 90, atFoot: true },
    },
  ],
};
