import { Monitor } from "lucide-react";
import { lazy, type ReactNode, useEffect } from "react";
import { LoadingState } from "../components";
import { useDesktops } from "../desktops/use-desktops";
import { useLabels } from "../i18n";
import { type Feature, redirect } from "../layout";
import { useOpenConsole, useOpenRdpConsole } from "./open-console";
import { useViewActions } from "./use-view-actions";

export const feature: Feature = {
  pages: [
    { route: "console", Component: ConsoleRoute },
    { route: "rdp", Component: RdpConsoleRoute },
  ],
  tabs: [{ kind: "console", icon: Monitor, Component: lazy(() => import("./console-tab")) }],
  useDesktopActions: useViewActions,
};

/** Opens a console for `#/console/ID`, or `#/console/ID/TITLE` for a student's. The CLI opens these addresses. */
function ConsoleRoute({ path: [id, studentName] }: { path: string[] }): ReactNode {
  const t = useLabels("console");
  const openConsole = useOpenConsole();
  const { items, error } = useDesktops();
  useEffect(() => {
    if (!items && !error) return;
    const own = items?.find((desktop) => desktop.id === id);
    if (id) openConsole(id, studentName ?? own?.name ?? t("title"), !own);
    redirect("desktops");
  }, [id, studentName, items, error, openConsole, t]);
  return <LoadingState />;
}

/** Opens the RDP console for `#/rdp/ID`. */
function RdpConsoleRoute({ path: [id] }: { path: string[] }): ReactNode {
  const t = useLabels("console");
  const openRdpConsole = useOpenRdpConsole();
  const { items, error } = useDesktops();
  useEffect(() => {
    if (!items && !error) return;
    if (id) openRdpConsole(id, items?.find((desktop) => desktop.id === id)?.name ?? t("title"));
    redirect("desktops");
  }, [id, items, error, openRdpConsole, t]);
  return <LoadingState />;
}
