import { useQuery } from "@tanstack/react-query";
import { AlarmClock, X } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { isRunning } from "../../common/states";
import type { Desktop } from "../../main/backend/contract";
import { useTRPC } from "../api/trpc";
import { Banner, Button, IconButton } from "../components";
import { useFormats, useLabels } from "../i18n";
import { useSystemNotification } from "../tasks/use-tasks";
import { useExtend } from "./use-batch-actions";
import { useDesktops } from "./use-desktops";

/** The server's shutdown warnings, by desktop id. */
export type ServerWarnings = ReadonlyMap<string, { at: string | null; canExtend: boolean }>;

/** How long before a shutdown the app warns by itself. The server may be set to send no warning. */
const WARN_MS = 10 * 60_000;
/** How long before a shutdown a server's warning is shown. The server sends its first one hours ahead. */
const SERVER_WARNING_MS = 60 * 60_000;
const TICK_MS = 20_000;

export function ShutdownWarnings({ fromServer }: { fromServer: ServerWarnings }): ReactNode {
  const due = useDesktops().items?.filter((desktop) => desktop.shutdownAt && isRunning(desktop)) ?? [];
  const now = useServerTime(due.length > 0);
  return due.map((desktop) => {
    const at = Date.parse(desktop.shutdownAt ?? "");
    const warning = fromServer.get(desktop.id);
    const isWarned = warning !== undefined && (warning.at === null || Date.parse(warning.at) === at);
    if (at - now > (isWarned ? SERVER_WARNING_MS : WARN_MS)) return null;
    return <Warning key={`${desktop.id} ${at}`} desktop={desktop} at={at} canExtend={warning?.canExtend !== false} />;
  });
}

function Warning({ desktop, at, canExtend }: { desktop: Desktop; at: number; canExtend: boolean }): ReactNode {
  const t = useLabels("serverEvents");
  const action = useLabels("desktopActions");
  const extend = useExtend();
  const notify = useSystemNotification();
  const [dismissed, setDismissed] = useState(false);
  const title = t("shutdown", { name: desktop.name, time: useFormats().when(at) });
  const announce = useEffectEvent(() => notify(title, t("saveWork")));
  useEffect(() => announce(), []);
  if (dismissed) return null;
  const actions = (
    <>
      {canExtend && <Button onClick={() => extend(desktop)}>{action("extend")}</Button>}
      <IconButton icon={X} label={t("dismiss")} onClick={() => setDismissed(true)} />
    </>
  );
  return (
    <Banner tone="warning" icon={AlarmClock} title={title} actions={actions}>
      {t("saveWork")}
    </Banner>
  );
}

function useServerTime(ticking: boolean): number {
  const offset = useQuery(useTRPC().desktops.clockOffset.queryOptions(undefined, { enabled: ticking })).data ?? 0;
  const [, tick] = useState(0);
  useEffect(() => {
    const timer = ticking ? setInterval(() => tick((count) => count + 1), TICK_MS) : undefined;
    return () => clearInterval(timer);
  }, [ticking]);
  return Date.now() + offset;
}
