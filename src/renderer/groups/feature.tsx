import { UsersRound } from "lucide-react";
import { lazy } from "react";
import type { Feature } from "../layout";

export const feature: Feature = {
  pages: [
    {
      route: "groups",
      Component: lazy(() => import("./groups-page")),
      sidebar: { labels: "groups", icon: UsersRound, order: 56, permission: "manage-users" },
    },
  ],
};
