import { FileDown } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useTRPCClient } from "../api/trpc";
import { Button, FormDialog, NAME_LIMITS, TextField, useDialogMutation, useFormValues } from "../components";
import { parseCpuAndMemory } from "../desktops/hardware-fields";
import { useLabels } from "../i18n";
import { navigate } from "../layout";
import { ClassFields, type ClassValues, hasStudents, toClassValues, toLab } from "./class-form";
import { type LabDetails, OpenLabFile, useLabFileSaved } from "./lab-file-buttons";
import { newMachineRow } from "./machine-rows";
import { useReloadClasses } from "./use-classes";

function emptyClass(): ClassValues {
  const people = { roster: { groups: [], users: [] }, coTeachers: [] };
  return { name: "", description: "", ...people, visible: true, studentsMayReset: false, machines: [newMachineRow()] };
}

export function CreateClassDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useLabels("classes");
  const tLab = useLabels("labs");
  const { classes, labs } = useTRPCClient();
  const reload = useReloadClasses();
  const [defaults, setDefaults] = useState(emptyClass);
  const [desktopName, setDesktopName] = useState("");
  const form = useFormValues(defaults);
  const { values } = form;
  // A class whose only machine has no name is no lab: its desktops can have any name.
  const unnamed = values.machines.find(({ name }) => name === undefined);
  const send = (_: undefined, options: { signal: AbortSignal }): Promise<string | null> => {
    if (!unnamed) return labs.applyLab.mutate({ lab: toLab(values) }, options);
    const { templateId, size, networks } = unnamed;
    const hardware = { ...(size && parseCpuAndMemory(size)), networks };
    return classes.create.mutate({ ...values, desktopName, templateId, hardware }, options);
  };
  const onSuccess = async (id: string | null): Promise<void> => {
    await reload();
    onClose();
    if (id) navigate("classes", id);
  };
  const create = useDialogMutation(send, { onSuccess });
  const save = useDialogMutation(labs.save.mutate, { onSuccess: useLabFileSaved(), isUndone: true });
  const open = (lab: LabDetails): void => {
    setDefaults(toClassValues(lab));
    form.reset();
  };
  const isComplete = values.name !== "" && hasStudents(values) && values.machines.every(({ templateId }) => templateId);
  const submit = (): void => {
    save.reset();
    create.mutate(undefined);
  };
  return (
    <FormDialog
      wide
      title={t("newClass")}
      description={t("createHint")}
      submitLabel={t("create")}
      canSubmit={hasStudents(values)}
      busy={create.isPending}
      error={save.error ?? create.error}
      onSubmit={submit}
      onClose={onClose}
    >
      <ClassFields form={form}>
        {unnamed && (
          <TextField
            label={t("desktopName")}
            hint={t("desktopNameHint")}
            {...NAME_LIMITS}
            value={desktopName}
            onChange={setDesktopName}
          />
        )}
      </ClassFields>
      <OpenLabFile onOpen={open}>
        <Button
          size="small"
          icon={FileDown}
          disabled={!isComplete}
          busy={save.isPending}
          onClick={() => save.mutate(toLab(values))}
        >
          {`${tLab("saveFile")}…`}
        </Button>
      </OpenLabFile>
    </FormDialog>
  );
}
