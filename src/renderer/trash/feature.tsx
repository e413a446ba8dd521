import { Trash2 } from "lucide-react";
import type { Feature } from "../layout";
import { trashStrings } from "./strings";
import { TrashPage } from "./trash-page";

export const feature: Feature = {
  pages: [{ route: "trash", Component: TrashPage, sidebar: { label: trashStrings.title, icon: Trash2, order: 60 } }],
};
