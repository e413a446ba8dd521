import { lazy } from "react";
import type { Feature } from "../layout";
import { ExamBanners } from "./exam-banners";

export const feature: Feature = {
  pages: [{ route: "exam", parentRoute: () => "classes", Component: lazy(() => import("./exam-page")) }],
  Background: ExamBanners,
};
