import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { SchoolClass } from "../../main/backend/contract";
import { useTRPC, useTRPCClient } from "../api/trpc";
import { Dialog, FormDialog, Loaded, useDialogMutation, useFormValues } from "../components";
import { useLabels } from "../i18n";
import { redirect } from "../layout";
import { ClassFields, type ClassValues, hasStudents, toClassValues, toLab } from "./class-form";
import { type LabDetails, OpenLabFile } from "./lab-file-buttons";
import type { ClassDialogProps } from "./people-dialogs";
import { useReloadClasses } from "./use-classes";

export function EditClassDialog({ schoolClass, onClose }: ClassDialogProps): ReactNode {
  const t = useLabels("labs");
  // The class is read afresh and only once, since the form sends all of it back.
  const stored = useQuery(useTRPC().labs.get.queryOptions({ id: schoolClass.id }, { gcTime: 0, staleTime: Infinity }));
  if (stored.data) return <EditClassForm schoolClass={schoolClass} stored={stored.data} onClose={onClose} />;
  return (
    <Dialog wide title={`${t("edit")}: ${schoolClass.name}`} onClose={onClose}>
      <Loaded query={stored}>{() => null}</Loaded>
    </Dialog>
  );
}

/** The form's values for a lab. Each machine that the class has already is marked as stored. */
function valuesFor(lab: LabDetails, stored: LabDetails, { machines }: SchoolClass): ClassValues {
  const values = toClassValues(lab);
  const rows = values.machines.map((row) => {
    const index = stored.machines.findIndex(({ name, template }) => name === row.name && template === row.templateId);
    if (index < 0 || !row.name) return row;
    return { ...row, stored: { name: row.name, templateName: machines[index]?.templateName ?? row.templateId } };
  });
  return { ...values, machines: rows };
}

function EditClassForm({ schoolClass, stored, onClose }: ClassDialogProps & { stored: LabDetails }): ReactNode {
  const t = useLabels("labs");
  const reload = useReloadClasses();
  const [defaults, setDefaults] = useState(() => valuesFor(stored, stored, schoolClass));
  const form = useFormValues(defaults);
  const onSuccess = (id: string | null): void => {
    onClose();
    // On server 16 a class has the id of its first machine, which may be gone.
    if (id && id !== schoolClass.id && location.hash.includes(encodeURIComponent(schoolClass.id)))
      redirect("classes", id);
  };
  const apply = useDialogMutation(useTRPCClient().labs.applyLab.mutate, { onSuccess, onSettled: reload });
  const open = (lab: LabDetails): void => {
    setDefaults(valuesFor(lab, stored, schoolClass));
    form.reset();
  };
  return (
    <FormDialog
      wide
      title={`${t("edit")}: ${schoolClass.name}`}
      description={t("editHint")}
      submitLabel={t("save")}
      canSubmit={hasStudents(form.values)}
      busy={apply.isPending}
      error={apply.error}
      onSubmit={() => apply.mutate({ lab: toLab(form.values), classId: schoolClass.id })}
      onClose={onClose}
    >
      <ClassFields form={form} />
      <OpenLabFile onOpen={open} />
    </FormDialog>
  );
}
