import { Disc3 } from "lucide-react";
import { lazy } from "react";
import type { Feature } from "../layout";
import { mediaStrings } from "./strings";

const MediaPage = lazy(async () => ({ default: (await import("./media-page")).MediaPage }));

export const feature: Feature = {
  pages: [
    {
      route: "media",
      Component: MediaPage,
      sidebar: { label: mediaStrings.title, icon: Disc3, order: 40, teachersOnly: true },
    },
  ],
};
