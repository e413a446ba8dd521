import { GraduationCap } from "lucide-react";
import { lazy } from "react";
import type { Feature } from "../layout";
import { classStrings } from "./strings";

export const feature: Feature = {
  pages: [
    {
      route: "classes",
      Component: lazy(() => import("./classes-page")),
      sidebar: { label: classStrings.title, icon: GraduationCap, order: 40, teachersOnly: true },
    },
  ],
};
