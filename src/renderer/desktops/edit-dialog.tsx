import { useQuery, useQueryClient } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { hasRdp, VPN_NETWORK } from "../../common/viewers";
import type { Desktop } from "../../main/backend/contract";
import { useTRPC, useTRPCClient } from "../api/trpc";
import {
  Banner,
  Checkbox,
  DESCRIPTION_LIMITS,
  type FieldBinding,
  FieldColumns,
  FieldGroup,
  FormDialog,
  Loaded,
  NAME_LIMITS,
  PasswordField,
  SelectField,
  TextArea,
  TextField,
  useDialogMutation,
  useFormValues,
} from "../components";
import { reveal } from "../components/feedback";
import { useLabels } from "../i18n";
import { CpuAndMemoryFields, formatCpuAndMemory, parseCpuAndMemory, useAllowedHardware } from "./hardware-fields";

/** Edits a stopped desktop. It sends only the edited fields, so that it cannot undo a change made elsewhere. */
export function EditDesktopDialog({ desktop, onClose }: { desktop: Desktop; onClose: () => void }): ReactNode {
  const t = useLabels("desktopForm");
  const tDetails = useLabels("desktopDetails");
  const { desktops } = useTRPC();
  const queryClient = useQueryClient();
  const { id } = desktop;
  const settings = useQuery(desktops.settings.queryOptions({ id }, { staleTime: 0 }));
  // `gcTime: 0` drops the password from the caches when the dialog closes.
  const credentials = useQuery(desktops.credentials.queryOptions({ id }, { staleTime: 0, gcTime: 0 }));
  const reload = (): void => {
    void queryClient.invalidateQueries(desktops.settings.queryFilter({ id }));
    void queryClient.invalidateQueries(desktops.credentials.queryFilter({ id }));
  };
  const edit = useDialogMutation(useTRPCClient().desktops.edit.mutate, {
    onSuccess: onClose,
    onSettled: reload,
    gcTime: 0,
  });
  const stored = settings.data?.hardware;
  const { values, edited, field } = useFormValues({
    name: desktop.name,
    description: desktop.description,
    size: stored && formatCpuAndMemory(stored),
    networks: stored?.networks ?? [],
    bootOrder: stored?.bootOrder ?? [],
    username: credentials.data?.username ?? "",
    password: credentials.data?.password ?? "",
  });

  const losesRdp = hasRdp(desktop) && edited.networks?.includes(VPN_NETWORK) === false;

  const submit = (): void => {
    const { name, description, size, networks, bootOrder } = edited;
    const { username, password } = values;
    const hardware = (size || networks || bootOrder) && { networks, bootOrder, ...(size && parseCpuAndMemory(size)) };
    const hasNewCredentials = "username" in edited || "password" in edited;
    edit.mutate({
      id,
      change: { name, description, hardware, credentials: hasNewCredentials ? { username, password } : undefined },
    });
  };
  return (
    <FormDialog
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
        {() => (
          <>
            <CpuAndMemoryFields {...field("size")} isStored={!edited.size} />
            <NetworksField {...field("networks")} />
            {losesRdp && (
              <div ref={reveal}>
                <Banner tone="warning">{t("losesRdp")}</Banner>
              </div>
            )}
            <BootDeviceField {...field("bootOrder")} />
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

function NetworksField({ value, onChange }: FieldBinding<string[]>): ReactNode {
  const t = useLabels("desktopForm");
  const networks = useAllowedHardware()?.networks ?? [];
  if (networks.length === 0) return null;
  const toggle = (id: string, on: boolean): void => onChange(on ? [...value, id] : value.filter((each) => each !== id));
  return (
    <FieldGroup label={t("networks")}>
      {networks.map(({ id, name }) => (
        <Checkbox key={id} label={name} value={value.includes(id)} onChange={(on) => toggle(id, on)} />
      ))}
    </FieldGroup>
  );
}

function BootDeviceField({ value, onChange }: FieldBinding<string[]>): ReactNode {
  const t = useLabels("desktopForm");
  const options = (useAllowedHardware()?.bootOrder ?? []).map(({ id, name }) => ({ value: id, label: name }));
  if (options.length < 2) return null;
  return <SelectField label={t("boot")} options={options} value={value[0] ?? ""} onChange={(id) => onChange([id])} />;
}
