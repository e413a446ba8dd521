import { GraduationCap } from "lucide-react";
import { lazy } from "react";
import type { Feature } from "../layout";

export const feature: Feature = {
  pages: [
    {
      route: "classes",
      Component: lazy(() => import("./classes-page")),
      sidebar: { labels: "classes", icon: GraduationCap, order: 40, permission: "manage-classes" },
    },
  ],
};
