import { LayoutTemplate } from "lucide-react";
import { lazy } from "react";
import type { Desktop } from "../../main/backend/contract";
import { useOpenDialog } from "../components";
import { useLabels } from "../i18n";
import { type DesktopAction, type Feature, useCan } from "../layout";
import { canBecomeTemplate, PromoteDialog } from "./promote-dialog";

const TemplatesPage = lazy(async () => ({ default: (await import("./templates-page")).TemplatesPage }));

function useDesktopActions(): (desktop: Desktop) => DesktopAction[] {
  const t = useLabels("templates");
  const openDialog = useOpenDialog();
  const can = useCan();
  return (desktop) => {
    if (!can("manage-templates") || desktop.temporary) return [];
    const disabled = !canBecomeTemplate(desktop);
    const run = (): void => openDialog((close) => <PromoteDialog desktopId={desktop.id} onClose={close} />);
    const hint = disabled ? t("stopFirst") : undefined;
    return [
      { id: "promote", place: "manage", order: 75, icon: LayoutTemplate, label: t("promote"), hint, disabled, run },
    ];
  };
}

export const feature: Feature = {
  pages: [
    {
      route: "templates",
      Component: TemplatesPage,
      sidebar: { labels: "templates", icon: LayoutTemplate, order: 30 },
    },
  ],
  useDesktopActions,
};
