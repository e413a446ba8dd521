import { useQuery } from "@tanstack/react-query";
import { Eye, EyeOff, X } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { isRunning } from "../../common/states";
import type { Desktop } from "../../main/backend/contract";
import { POLLED } from "../api/polled";
import { useTRPC } from "../api/trpc";
import {
  Banner,
  Button,
  CopyButton,
  DescriptionList,
  FlexRow,
  IconButton,
  Loaded,
  Muted,
  Stack,
  StateBadge,
} from "../components";
import { useFormats, useLabels } from "../i18n";

import { ActionButtons, ActionMenu, DesktopAvatar, DesktopBadges, IpAddress } from "./card-parts";
import { useAllowedHardware } from "./hardware-fields";
import { useActionsOf } from "./list-context";
import styles from "./page.module.css";
import { useExtend } from "./use-batch-actions";

export function DetailsPane({ desktop, onClose }: { desktop: Desktop; onClose: () => void }): ReactNode {
  const t = useLabels("desktopDetails");
  const pane = useRef<HTMLElement>(null);
  const retry = useActionsOf(desktop).find(({ id }) => id === "retry");
  useEffect(() => {
    const opener = document.activeElement;
    pane.current?.focus();
    return () => (opener instanceof HTMLElement ? opener.focus() : undefined);
  }, []);
  return (
    <aside
      ref={pane}
      className={styles.pane}
      aria-label={t("details", { name: desktop.name })}
      tabIndex={-1}
      onKeyDown={(event) => event.key === "Escape" && !event.defaultPrevented && onClose()}
    >
      <div className={styles.paneHead}>
        <DesktopAvatar desktop={desktop} />
        <h2>{desktop.name}</h2>
        <FlexRow gap={0}>
          <ActionMenu desktop={desktop} />
          <IconButton icon={X} size="small" label={t("close")} onClick={onClose} />
        </FlexRow>
      </div>
      {desktop.description && <Muted>{desktop.description}</Muted>}
      <FlexRow gap={6}>
        <ActionButtons desktop={desktop} />
      </FlexRow>
      {retry && (
        <Banner tone="warning" title={t("failed")}>
          <Stack gap={8}>
            <p>{desktop.stateReason}</p>
            <FlexRow>
              <Button size="small" onClick={retry.run}>
                {retry.label}
              </Button>
            </FlexRow>
          </Stack>
        </Banner>
      )}
      {desktop.temporary && <Banner tone="warning">{t("temporaryHint")}</Banner>}
      <Status desktop={desktop} />
      <section>
        <h3>{t("hardware")}</h3>
        <HardwareFacts desktop={desktop} />
      </section>
      <section>
        <h3>{t("guest")}</h3>
        <GuestAccount id={desktop.id} />
      </section>
    </aside>
  );
}

function Status({ desktop }: { desktop: Desktop }): ReactNode {
  const t = useLabels("desktops");
  const detail = useLabels("desktopDetails");
  const action = useLabels("desktopActions");
  const formats = useFormats();
  const extend = useExtend();
  const { ip, state, shutdownAt } = desktop;
  const marks = (
    <>
      <StateBadge state={state} />
      <DesktopBadges desktop={desktop} />
    </>
  );
  const address = ip ? <Copyable text={ip} what={t("ip")} /> : state === "WaitingIP" && <IpAddress desktop={desktop} />;
  const shutdown = shutdownAt && isRunning(desktop) && (
    <FlexRow>
      {formats.when(shutdownAt)}
      <Button size="small" onClick={() => extend(desktop)}>
        {action("extend")}
      </Button>
    </FlexRow>
  );
  return (
    <DescriptionList
      items={[
        [t("state"), marks],
        [t("ip"), address],
        [detail("shutdown"), shutdown],
      ]}
    />
  );
}

function HardwareFacts({ desktop: { id, interfaces = [] } }: { desktop: Desktop }): ReactNode {
  const tLab = useLabels("labs");
  const t = useLabels("desktopForm");
  const detail = useLabels("desktopDetails");
  const formats = useFormats();
  const tHardware = useLabels("hardware");
  const diskSize = useQuery(useTRPC().desktops.diskSize.queryOptions({ id }, POLLED)).data;
  const networks = useAllowedHardware()?.networks;
  const nameOf = (network: string): string => networks?.find((each) => each.id === network)?.name ?? network;
  return (
    <Loaded query={useQuery(useTRPC().desktops.settings.queryOptions({ id }, POLLED))}>
      {({ hardware }) => (
        <DescriptionList
          items={[
            [t("vcpus"), hardware.vcpus],
            [t("memory"), `${formats.number(hardware.memoryGiB)} GiB`],
            [tHardware("disk"), diskSize ? `${formats.number(diskSize)} GiB` : null],
            [t("networks"), hardware.networks.map(nameOf).join(", ")],
            [
              tLab("macAddresses"),
              interfaces.flatMap(({ network, mac }) => (mac ? `${mac} (${nameOf(network)})` : [])).join(", "),
            ],
            [detail("gpu"), hardware.gpus.join(", ")],
            [detail("isos"), [...hardware.isos, ...hardware.floppies].map(({ name }) => name).join(", ")],
          ]}
        />
      )}
    </Loaded>
  );
}

/** The guest's user and password. They are fetched when the user shows them, and dropped when hidden. */
function GuestAccount({ id }: { id: string }): ReactNode {
  const t = useLabels("desktopDetails");
  const [shown, setShown] = useState(false);
  return (
    <>
      {shown && <Credentials id={id} />}
      <FlexRow>
        <Button size="small" icon={shown ? EyeOff : Eye} onClick={() => setShown(!shown)}>
          {t(shown ? "hideCredentials" : "showCredentials")}
        </Button>
      </FlexRow>
    </>
  );
}

function Credentials({ id }: { id: string }): ReactNode {
  const t = useLabels("desktopDetails");
  const fact = (label: string, text: string): [string, ReactNode] => [
    label,
    text ? <Copyable key={label} text={text} what={label} /> : "–",
  ];
  return (
    <Loaded query={useQuery(useTRPC().desktops.credentials.queryOptions({ id }, { gcTime: 0 }))}>
      {({ username, password }) => (
        <DescriptionList items={[fact(t("user"), username), fact(t("password"), password)]} />
      )}
    </Loaded>
  );
}

function Copyable({ text, what }: { text: string; what: string }): ReactNode {
  return (
    <>
      <code>{text}</code>
      <CopyButton text={text} what={what} />
    </>
  );
}
