import { useQueryClient } from "@tanstack/react-query";
import { useSubscription } from "@trpc/tanstack-react-query";
import { Megaphone, WifiOff, X } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import type { Notice } from "../../common/model";
import { useTRPC, useTRPCClient } from "../api/trpc";
import { Banner, Button, IconButton, useShowError } from "../components";
import { type ServerWarnings, ShutdownWarnings } from "../desktops/shutdown-warnings";
import { useDesktopCommands } from "../desktops/use-desktop-commands";
import { useDesktopSubscription, useDesktops } from "../desktops/use-desktops";
import { useErrorText, useLabels } from "../i18n";
import { useAccount } from "../layout";
import { useSystemNotification } from "../tasks/use-tasks";
import styles from "./server-events.module.css";

const keyOf = ({ title, text }: Notice): string => `${title}\n${text}`;

/** Applies the server's events to the query cache, and shows its notices and warnings. */
export function ServerEvents(): ReactNode {
  const t = useLabels("serverEvents");
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const { server } = useAccount();
  const notify = useSystemNotification();
  const [isOffline, setOffline] = useState(false);
  const [notices, setNotices] = useState<Notice[]>([]);
  const [warnings, setWarnings] = useState<ServerWarnings>(new Map());
  const dismiss = (gone: Notice): void => setNotices((all) => all.filter((notice) => keyOf(notice) !== keyOf(gone)));
  const lists = {
    templates: trpc.templates,
    trash: trpc.desktops.trash,
    bookings: trpc.desktops.bookings,
    deployments: trpc.classes,
    "bastion-targets": trpc.desktops.publicIds,
  };

  useDesktopSubscription();
  useDesktopCommands();
  useSubscription(
    trpc.desktops.events.subscriptionOptions(undefined, {
      onData(event) {
        if (event.type === "status" && event.status !== "connecting") setOffline(event.status === "offline");
        if (event.type === "changed") void queryClient.invalidateQueries(lists[event.subject].pathFilter());
        if (event.type === "shutdown-warning") setWarnings((all) => new Map(all).set(event.desktopId, event));
        if (event.type !== "notice") return;
        dismiss(event);
        setNotices((all) => [...all, event]);
        notify(event.title ?? t("notice", { server }), event.text);
      },
    }),
  );
  return (
    <>
      <OfflineBanner isOffline={isOffline} />
      <ShutdownWarnings fromServer={warnings} />
      {notices.map((notice) => (
        <Banner
          key={keyOf(notice)}
          tone={notice.level === "danger" || notice.level === "warning" ? "warning" : "info"}
          icon={Megaphone}
          title={[t("notice", { server }), notice.title].filter(Boolean).join(": ")}
          actions={<IconButton icon={X} label={t("dismiss")} onClick={() => dismiss(notice)} />}
        >
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long notice must scroll by keyboard */}
          <div className={styles.notice} tabIndex={0}>
            {notice.text}
          </div>
        </Banner>
      ))}
    </>
  );
}

function OfflineBanner({ isOffline }: { isOffline: boolean }): ReactNode {
  const t = useLabels("serverEvents");
  const errorText = useErrorText();
  const client = useTRPCClient();
  const showError = useShowError(t("retry"));
  const { server } = useAccount();
  const { items, error } = useDesktops();
  useEffect(() => {
    const reconnect = (): void => void client.desktops.reconnect.mutate().catch(() => {});
    addEventListener("online", reconnect);
    return () => removeEventListener("online", reconnect);
  }, [client]);
  if (!items || !(isOffline || error)) return null;
  return (
    <Banner
      tone="warning"
      icon={WifiOff}
      title={t("offline")}
      actions={<Button onClick={() => client.desktops.reconnect.mutate().catch(showError)}>{t("retry")}</Button>}
    >
      {error && `${errorText(error).cause} `}
      {t("offlineHint", { server })}
    </Banner>
  );
}
