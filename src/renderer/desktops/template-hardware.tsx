import { skipToken, useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { inheritedNetworks, withinQuota } from "../../common/hardware";
import type { Hardware, Named } from "../../main/backend/contract";
import { useTRPC } from "../api/trpc";
import { DescriptionList } from "../components";
import { useLabels } from "../i18n";
import { type CpuAndMemory, formatCpuAndMemory, useAllowedHardware } from "./hardware-fields";

interface TemplateHardware {
  hardware: Hardware | undefined;
  /** The processors and memory of the form. They are the template's, until the user edits them for this template. */
  size: CpuAndMemory | undefined;
  setSize: (size: CpuAndMemory) => void;
}

/** The hardware of the template that is chosen in a form. */
export function useTemplateHardware(id: string | undefined): TemplateHardware {
  const allowed = useAllowedHardware();
  const hardware = useQuery(useTRPC().templates.hardware.queryOptions(id ? { id } : skipToken)).data;
  const [typed, setTyped] = useState<{ id: string | undefined; size: CpuAndMemory }>();
  const inherited = hardware && formatCpuAndMemory(withinQuota(hardware, allowed));
  return {
    hardware,
    size: typed && typed.id === id ? typed.size : inherited,
    setSize: (size) => setTyped({ id, size }),
  };
}

/** The networks and devices that a new desktop gets from its template. */
export function InheritedDevices({ hardware }: { hardware: Hardware | undefined }): ReactNode {
  const t = useLabels("desktopForm");
  const allowed = useAllowedHardware();
  if (!hardware || !allowed) return null;
  const names = (ids: string[], options: Named[]): string =>
    ids.flatMap((id) => options.find((option) => option.id === id)?.name ?? []).join(", ");
  return (
    <DescriptionList
      items={[
        [t("networks"), names(inheritedNetworks(hardware, allowed), allowed.networks)],
        [t("diskBus"), names([hardware.diskBus], allowed.diskBuses) || hardware.diskBus],
        [t("video"), names(hardware.videos, allowed.videos)],
        [t("boot"), names(hardware.bootOrder, allowed.bootOrder)],
      ]}
    />
  );
}
