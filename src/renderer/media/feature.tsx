import { Disc3 } from "lucide-react";
import { lazy } from "react";
import type { Feature } from "../layout";

const MediaPage = lazy(async () => ({ default: (await import("./media-page")).MediaPage }));

export const feature: Feature = {
  pages: [
    {
      route: "media",
      Component: MediaPage,
      sidebar: { labels: "media", icon: Disc3, order: 40, permission: "manage-media" },
    },
  ],
};
