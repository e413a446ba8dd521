import { type ReactNode, useEffect, useMemo } from "react";
import { isRunning } from "../../common/states";
import type { TrayDesktop } from "../../main/backend/contract";
import { useAppInfo } from "../api/app-info";
import { useTRPCClient } from "../api/trpc";
import { sortDesktops } from "../desktops/sort";
import { useDesktops } from "../desktops/use-desktops";
import { useFavourites } from "../desktops/use-favourites";
import { useFormats } from "../i18n";
import type { Feature } from "../layout";

const TRAY_SIZE = 15;

export const feature: Feature = { Background: TrayInApp };

function TrayInApp(): ReactNode {
  return useAppInfo().isNative && <Tray />;
}

/** Sends the tray its desktops: the favourites, the running ones, and as many others as fit. */
function Tray(): ReactNode {
  const client = useTRPCClient();
  const { items } = useDesktops();
  const [favourites] = useFavourites();
  const { compare } = useFormats();
  // The list is compared as JSON, so that an unrelated change does not rebuild an open tray menu.
  const listed = useMemo(() => {
    const first = sortDesktops(items ?? [], "state", favourites, compare).slice(0, TRAY_SIZE);
    return JSON.stringify(
      first.map((each): TrayDesktop => ({ id: each.id, name: each.name, running: isRunning(each) })),
    );
  }, [items, favourites, compare]);

  useEffect(() => void client.app.showTrayDesktops.mutate(JSON.parse(listed)), [client, listed]);
  useEffect(() => () => void client.app.showTrayDesktops.mutate([]), [client]);
  return null;
}
