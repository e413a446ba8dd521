import { School } from "lucide-react";
import { lazy } from "react";
import type { Feature } from "../layout";

export const feature: Feature = {
  pages: [
    {
      route: "category",
      Component: lazy(() => import("./category-page")),
      sidebar: { labels: "category", icon: School, order: 57, permission: "manage-users" },
    },
  ],
};
