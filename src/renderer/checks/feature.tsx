import { ListChecks } from "lucide-react";
import { lazy } from "react";
import { useLabels } from "../i18n";
import { type Feature, navigate } from "../layout";

export const feature: Feature = {
  pages: [
    {
      route: "checks",
      parentRoute: ([kind]) => (kind === "desktop" ? "desktops" : "classes"),
      Component: lazy(() => import("./checks-page")),
    },
  ],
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
