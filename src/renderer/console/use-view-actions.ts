import { AppWindow, type LucideIcon, Monitor, ScreenShare } from "lucide-react";
import type { Desktop, Outputs } from "../../main/backend/contract";
import { useTRPCClient } from "../api/trpc";
import { useShowErrorAbout } from "../components";
import { useWithBooking } from "../desktops/use-start";
import { useLabels } from "../i18n";
import type { DesktopAction } from "../layout";
import { useOpenConsole, useOpenRdpConsole } from "./open-console";

type Viewer = Outputs["viewers"]["open"];

const CHOICES: { viewer: Viewer; kind: RegExp; icon: LucideIcon }[] = [
  { viewer: "spice", kind: /^file-spice$/, icon: AppWindow },
  { viewer: "vnc", kind: /^browser-vnc$/, icon: Monitor },
  { viewer: "rdp", kind: /^file-rdp/, icon: ScreenShare },
  { viewer: "browser-rdp", kind: /^browser-rdp$/, icon: Monitor },
];

export function useViewActions(): (desktop: Desktop) => DesktopAction[] {
  const t = useLabels("console");
  const client = useTRPCClient();
  const withBooking = useWithBooking();
  const openConsole = useOpenConsole();
  const openRdpConsole = useOpenRdpConsole();
  const showErrorAbout = useShowErrorAbout();
  return (desktop) => {
    const view = (viewer?: Viewer): Promise<unknown> =>
      withBooking(desktop, () => client.viewers.open.mutate({ id: desktop.id, viewer })).then((used) => {
        if (used === "vnc") openConsole(desktop.id, desktop.name);
        if (used === "browser-rdp") openRdpConsole(desktop.id, desktop.name);
      }, showErrorAbout(desktop.name));
    const offered = CHOICES.filter(({ kind }) => desktop.viewers.some((each) => kind.test(each)));
    return [
      {
        id: "view",
        place: "button",
        order: 10,
        icon: Monitor,
        label: t("view"),
        disabled: offered.length === 0,
        run: () => view(),
      },
      ...(offered.length > 1 ? offered : []).map(
        ({ viewer, icon }, index): DesktopAction => ({
          id: `view-${viewer}`,
          place: "view",
          order: 11 + index,
          icon,
          label: t(viewer),
          run: () => view(viewer),
        }),
      ),
    ];
  };
}
