import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { Desktop, Hardware } from "../../main/backend/contract";
import { useTRPC } from "../api/trpc";
import { Checkbox, FieldGroup, FormDialog, Loaded, SelectField, TextArea, TextField } from "../components";
import { useLabels } from "../i18n";
import { type CpuAndMemory, CpuAndMemoryFields, parseCpuAndMemory, useAllowedHardware } from "./hardware-fields";

/** Only what was touched is sent, so nothing else can be lost. */
interface Touched extends Partial<Pick<Hardware, "networks" | "bootOrder">> {
  size?: CpuAndMemory;
}

export function EditDesktopDialog({ desktop, onClose }: { desktop: Desktop; onClose: () => void }): ReactNode {
  const t = useLabels("desktopForm");
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const { id } = desktop;
  const settings = useQuery(trpc.desktops.settings.queryOptions({ id }, { staleTime: 0 }));
  const [naming, setNaming] = useState<{ name?: string; description?: string }>({});
  const [touched, setTouched] = useState<Touched>({});
  const edit = useMutation(
    trpc.desktops.edit.mutationOptions({
      onSuccess: onClose,
      onSettled: () => void queryClient.invalidateQueries(trpc.desktops.settings.queryFilter({ id })),
    }),
  );
  const submit = (): void => {
    const { size, ...rest } = touched;
    const hardware = Object.keys(touched).length > 0 ? { ...rest, ...(size && parseCpuAndMemory(size)) } : undefined;
    edit.mutate({ id, change: { ...naming, hardware } });
  };
  return (
    <FormDialog
      title={t("editTitle", { name: desktop.name })}
      submitLabel={t("save")}
      busy={edit.isPending}
      error={edit.error}
      onSubmit={submit}
      onClose={onClose}
    >
      <TextField
        label={t("name")}
        required
        minLength={4}
        maxLength={50}
        value={naming.name ?? desktop.name}
        onChange={(name) => setNaming({ ...naming, name })}
      />
      <TextArea
        label={t("description")}
        maxLength={255}
        value={naming.description ?? desktop.description}
        onChange={(description) => setNaming({ ...naming, description })}
      />
      <Loaded query={settings}>
        {({ hardware }) => (
          <HardwareForm
            hardware={hardware}
            touched={touched}
            onChange={(change) => setTouched({ ...touched, ...change })}
          />
        )}
      </Loaded>
    </FormDialog>
  );
}

function HardwareForm({
  hardware,
  touched,
  onChange,
}: {
  hardware: Hardware;
  touched: Touched;
  onChange: (change: Touched) => void;
}): ReactNode {
  const t = useLabels("desktopForm");
  const allowed = useAllowedHardware();
  const { networks = hardware.networks, bootOrder = hardware.bootOrder } = touched;
  const size = touched.size ?? { vcpus: String(hardware.vcpus), memoryGiB: String(hardware.memoryGiB) };
  const toggle = (id: string, on: boolean): void =>
    onChange({ networks: on ? [...networks, id] : networks.filter((each) => each !== id) });
  return (
    <>
      <CpuAndMemoryFields size={size} onChange={(typed) => onChange({ size: typed })} />
      {allowed && allowed.networks.length > 0 && (
        <FieldGroup label={t("networks")}>
          {allowed.networks.map(({ id, name }) => (
            <Checkbox key={id} label={name} checked={networks.includes(id)} onChange={(on) => toggle(id, on)} />
          ))}
        </FieldGroup>
      )}
      {allowed && allowed.bootOrder.length > 1 && (
        <SelectField
          label={t("boot")}
          options={allowed.bootOrder.map(({ id, name }) => ({ value: id, label: name }))}
          value={bootOrder[0] ?? ""}
          onChange={(device) => onChange({ bootOrder: [device] })}
        />
      )}
    </>
  );
}
