import { useQuery, useQueryClient } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { losesBootIso } from "../../common/hardware";
import { hasRdp, VIEWER_KINDS, VPN_NETWORK } from "../../common/viewers";
import type { Desktop, Named } from "../../main/backend/contract";
import { useTRPC, useTRPCClient } from "../api/trpc";
import {
  Banner,
  DESCRIPTION_LIMITS,
  FieldColumns,
  FieldGroup,
  FormDialog,
  Loaded,
  NAME_LIMITS,
  PasswordField,
  TextArea,
  TextField,
  useDialogMutation,
  useFormValues,
} from "../components";
import { reveal } from "../components/feedback";
import { useLabels } from "../i18n";
import { useCan } from "../layout";
import { CheckboxesField, DeviceField, DiskField, MoreHardware, useAttachableMedia, withStored } from "./device-fields";
import { CpuAndMemoryFields, formatCpuAndMemory, parseCpuAndMemory, useAllowedHardware } from "./hardware-fields";

/** Edits a stopped desktop. It sends only the edited fields, so that it cannot undo a change made elsewhere. */
export function EditDesktopDialog({ desktop, onClose }: { desktop: Desktop; onClose: () => void }): ReactNode {
  const t = useLabels("desktopForm");
  const tDetails = useLabels("desktopDetails");
  const tHardware = useLabels("hardware");
  const { desktops } = useTRPC();
  const allowed = useAllowedHardware();
  const mayGrowDisk = useCan()("grow-disk");
  const queryClient = useQueryClient();
  const { id } = desktop;
  const settings = useQuery(desktops.settings.queryOptions({ id }, { staleTime: 0 }));
  // `gcTime: 0` drops the password from the caches when the dialog closes.
  const credentials = useQuery(desktops.credentials.queryOptions({ id }, { staleTime: 0, gcTime: 0 }));
  const diskSize = useQuery(desktops.diskSize.queryOptions({ id }, { staleTime: 0, enabled: mayGrowDisk })).data;
  const reload = (): void => {
    void queryClient.invalidateQueries(desktops.settings.queryFilter({ id }));
    void queryClient.invalidateQueries(desktops.diskSize.queryFilter({ id }));
    void queryClient.invalidateQueries(desktops.credentials.queryFilter({ id }));
  };
  const edit = useDialogMutation(useTRPCClient().desktops.edit.mutate, {
    onSuccess: onClose,
    onSettled: reload,
    gcTime: 0,
  });
  const stored = settings.data?.hardware;
  const isoOptions = withStored(useAttachableMedia("iso").data, stored?.isos);
  const floppyOptions = withStored(useAttachableMedia("floppy").data, stored?.floppies);
  const { values, edited, field } = useFormValues({
    name: desktop.name,
    description: desktop.description,
    size: stored && formatCpuAndMemory(stored),
    networks: stored?.networks ?? [],
    bootOrder: stored?.bootOrder ?? [],
    isos: stored?.isos.map(({ id }) => id) ?? [],
    floppies: stored?.floppies.map(({ id }) => id) ?? [],
    disk: String(Math.floor(diskSize ?? 0)),
    diskBus: stored ? [stored.diskBus] : [],
    videos: stored?.videos ?? [],
    gpus: stored?.gpus ?? [],
    viewers: settings.data?.viewers ?? [],
    username: credentials.data?.username ?? "",
    password: credentials.data?.password ?? "",
  });

  const losesRdp = hasRdp(desktop) && edited.networks?.includes(VPN_NETWORK) === false;
  const growsDisk = Number(values.disk) > (diskSize ?? Infinity);

  const submit = (): void => {
    const { name, description, size, networks, bootOrder, videos, gpus, viewers } = edited;
    const { username, password } = values;
    const hardware = {
      ...(size && parseCpuAndMemory(size)),
      networks,
      bootOrder,
      videos,
      gpus,
      diskBus: edited.diskBus?.[0],
      isos: chosenMedia(edited.isos, isoOptions),
      floppies: chosenMedia(edited.floppies, floppyOptions),
    };
    const hasNewCredentials = "username" in edited || "password" in edited;
    edit.mutate({
      id,
      change: {
        name,
        description,
        hardware,
        viewers,
        credentials: hasNewCredentials ? { username, password } : undefined,
      },
      diskGiB: growsDisk ? Number(values.disk) : undefined,
    });
  };
  return (
    <FormDialog
      wide
      title={t("editTitle", { name: desktop.name })}
      submitLabel={t("save")}
      busy={edit.isPending}
      error={edit.error ?? (stored && credentials.error)}
      onSubmit={submit}
      onClose={onClose}
    >
      <TextField label={t("name")} required {...NAME_LIMITS} {...field("name")} />
      <TextArea label={t("description")} {...DESCRIPTION_LIMITS} {...field("description")} />
      <Loaded query={settings}>
        {({ hardware }) => (
          <>
            <CpuAndMemoryFields {...field("size")} isStored={!edited.size} />
            <CheckboxesField
              label={t("networks")}
              options={withStored(allowed?.networks, hardware.networks)}
              {...field("networks")}
            />
            {losesRdp && (
              <div ref={reveal}>
                <Banner tone="warning">{t("losesRdp")}</Banner>
              </div>
            )}
            <CheckboxesField label={tHardware("isos")} options={isoOptions} {...field("isos")} />
            <FieldColumns>
              <DeviceField
                label={t("boot")}
                options={withStored(allowed?.bootOrder, hardware.bootOrder)}
                {...field("bootOrder")}
                value={
                  edited.bootOrder ?? (losesBootIso(hardware.bootOrder, edited.isos) ? ["disk"] : hardware.bootOrder)
                }
              />
              {mayGrowDisk && diskSize && <DiskField currentGiB={diskSize} {...field("disk")} />}
            </FieldColumns>
            {growsDisk && <Banner tone="info">{tHardware("extendPartition")}</Banner>}
            <MoreHardware>
              <FieldColumns>
                <DeviceField
                  label={t("diskBus")}
                  options={withStored(allowed?.diskBuses, [hardware.diskBus])}
                  {...field("diskBus")}
                />
                <DeviceField
                  label={t("video")}
                  options={withStored(allowed?.videos, hardware.videos)}
                  {...field("videos")}
                />
                <DeviceField
                  label={tDetails("gpu")}
                  hint={values.gpus.length > 0 ? tHardware("gpuHint") : undefined}
                  options={[{ id: "", name: tHardware("noGpu") }, ...withStored(allowed?.gpus, hardware.gpus)]}
                  {...field("gpus")}
                />
              </FieldColumns>
              <CheckboxesField label={tHardware("floppies")} options={floppyOptions} {...field("floppies")} />
              <CheckboxesField
                label={tHardware("viewers")}
                options={VIEWER_KINDS.map((id) => ({ id, name: tHardware(id) }))}
                {...field("viewers")}
              />
            </MoreHardware>
          </>
        )}
      </Loaded>
      {credentials.data && (
        <FieldGroup label={tDetails("guest")} hint={t("guestHint")}>
          <FieldColumns>
            <TextField label={tDetails("user")} autoComplete="off" autoCapitalize="off" {...field("username")} />
            <PasswordField label={tDetails("password")} {...field("password")} />
          </FieldColumns>
        </FieldGroup>
      )}
    </FormDialog>
  );
}

function chosenMedia(ids: string[] | undefined, options: Named[]): Named[] | undefined {
  return ids?.map((id) => ({ id, name: options.find((option) => option.id === id)?.name ?? id }));
}
