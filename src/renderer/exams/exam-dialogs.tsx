import { type ReactNode, useState } from "react";
import { MAX_EXAM_MINUTES } from "../../common/exams";
import type { Named, SchoolClass } from "../../main/backend/contract";
import { useTRPCClient } from "../api/trpc";
import { Checkbox, FormDialog, PathField, TextField, useDialogMutation, useFormValues } from "../components";
import { useLabels, useLanguage } from "../i18n";
import { TaskProgress } from "../tasks/task-progress";
import { useRunningTask } from "../tasks/use-tasks";

const MINUTES = { type: "number", min: 1, max: MAX_EXAM_MINUTES, required: true } as const;

export function NewExamDialog({ schoolClass, onClose }: { schoolClass: SchoolClass; onClose: () => void }): ReactNode {
  const t = useLabels("exams");
  const language = useLanguage();
  const { id, name } = schoolClass;
  const allMachines = schoolClass.machines.map((machine) => machine.name);
  const [machines, setMachines] = useState(allMachines);
  const { values, field } = useFormValues({ files: "", minutes: "60", output: "", checks: "", reset: false });
  const start = useDialogMutation(useTRPCClient().exams.start.mutate, { onSuccess: onClose });
  const task = useRunningTask(id);
  const submit = (): void =>
    start.mutate({
      ...values,
      id,
      name,
      language,
      minutes: Number(values.minutes),
      checks: values.checks || undefined,
      machines: machines.length < allMachines.length ? machines : undefined,
    });
  return (
    <FormDialog
      title={t("newIn", { name })}
      description={t("newHint")}
      submitLabel={t("begin")}
      busy={start.isPending}
      canSubmit={machines.length > 0 || allMachines.length === 0}
      error={start.error}
      onSubmit={submit}
      onClose={onClose}
    >
      <PathField label={t("files")} kinds={["folder"]} required {...field("files")} />
      <TextField label={t("minutes")} {...MINUTES} {...field("minutes")} />
      <PathField label={t("output")} kinds={["folder"]} required {...field("output")} />
      <PathField label={t("checks")} hint={t("checksHint")} kinds={["file"]} {...field("checks")} />
      {allMachines.length > 1 &&
        allMachines.map((machine) => (
          <Checkbox
            key={machine}
            label={t("machine", { name: machine })}
            value={machines.includes(machine)}
            onChange={(on) => setMachines(on ? [...machines, machine] : machines.filter((other) => other !== machine))}
          />
        ))}
      <Checkbox label={t("reset")} {...field("reset")} />
      {start.isPending && task && <TaskProgress task={task} />}
    </FormDialog>
  );
}

interface ExtendDialogProps {
  classId: string;
  className: string;
  /** The student who gets more time. Without one, everybody does. */
  student?: Named;
  onClose: () => void;
}

export function ExtendDialog({ classId, className, student, onClose }: ExtendDialogProps): ReactNode {
  const t = useLabels("exams");
  const [minutes, setMinutes] = useState("10");
  const extend = useDialogMutation(useTRPCClient().exams.extend.mutate, { onSuccess: onClose });
  return (
    <FormDialog
      title={student ? t("extendStudent", { name: student.name }) : t("extendAll", { name: className })}
      submitLabel={t("extend")}
      busy={extend.isPending}
      error={extend.error}
      onSubmit={() => extend.mutate({ id: classId, minutes: Number(minutes), students: student && [student.id] })}
      onClose={onClose}
    >
      <TextField label={t("minutes")} {...MINUTES} value={minutes} onChange={setMinutes} />
    </FormDialog>
  );
}
