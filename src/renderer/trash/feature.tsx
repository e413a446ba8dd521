import { Trash2 } from "lucide-react";
import type { Feature } from "../layout";
import { TrashPage } from "./trash-page";

export const feature: Feature = {
  pages: [{ route: "trash", Component: TrashPage, sidebar: { labels: "trash", icon: Trash2, order: 60 } }],
};
