import { ListChecks } from "lucide-react";
import { lazy } from "react";
import { useLabels } from "../i18n";
import { type Feature, navigate } from "../layout";

export const feature: Feature = {
  pages: [{ route: "checks", Component: lazy(() => import("./checks-page")) }],
  useDesktopActions() {
    const t = useLabels("checks");
    return ({ id }) => [
      {
        id: "checks",
        label: `${t("run")}…`,
        icon: ListChecks,
        place: "open",
        order: 50,
        run: () => navigate("checks", "desktop", id),
      },
    ];
  },
};
