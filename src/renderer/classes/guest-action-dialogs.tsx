import { type ReactNode, useState } from "react";
import { MAX_COLLECTED_MB } from "../../common/limits";
import type { Named } from "../../common/model";
import { useTRPCClient } from "../api/trpc";
import { Checkbox, PathField, TextField, useFormValues } from "../components";
import { useLabels } from "../i18n";
import { ClassActionDialog, type GuestDialogProps } from "./class-action-dialog";

function classOf({ schoolClass: { id, name } }: GuestDialogProps): Named {
  return { id, name };
}

export function HandOutDialog(props: GuestDialogProps): ReactNode {
  const t = useLabels("classActions");
  const { guests } = useTRPCClient().classes;
  const { values, field } = useFormValues({ source: "", folder: "~", replace: false });
  return (
    <ClassActionDialog
      {...props}
      kind="handOut"
      subscribe={(targets, observer) =>
        guests.handOut.subscribe({ ...classOf(props), ...targets, ...values }, observer)
      }
    >
      <PathField label={t("localSource")} kinds={["file", "folder"]} required {...field("source")} />
      <TextField label={t("guestFolder")} hint={t("homeHint")} required {...field("folder")} />
      <Checkbox label={t("replace")} hint={t("replaceHint")} {...field("replace")} />
    </ClassActionDialog>
  );
}

export function CollectDialog(props: GuestDialogProps): ReactNode {
  const t = useLabels("classActions");
  const { guests } = useTRPCClient().classes;
  const { values, field } = useFormValues({ source: "", folder: "", maxSize: String(MAX_COLLECTED_MB) });
  const request = { source: values.source, folder: values.folder || undefined, maxMegabytes: Number(values.maxSize) };
  return (
    <ClassActionDialog
      {...props}
      kind="collect"
      subscribe={(targets, observer) =>
        guests.collect.subscribe({ ...classOf(props), ...targets, ...request }, observer)
      }
    >
      <TextField label={t("guestSource")} hint={t("guestSourceHint")} required {...field("source")} />
      <PathField label={t("localFolder")} hint={t("localFolderHint")} kinds={["folder"]} {...field("folder")} />
      <TextField label={t("maxSize")} type="number" min={1} required {...field("maxSize")} />
    </ClassActionDialog>
  );
}

export function RunDialog(props: GuestDialogProps): ReactNode {
  const t = useLabels("classActions");
  const { guests } = useTRPCClient().classes;
  const [line, setLine] = useState("");
  const [sudo, setSudo] = useState(false);
  return (
    <ClassActionDialog
      {...props}
      kind="run"
      subscribe={(targets, observer) => guests.run.subscribe({ ...classOf(props), ...targets, line, sudo }, observer)}
    >
      <TextField
        label={t("command")}
        placeholder="ls -l"
        autoCapitalize="off"
        required
        value={line}
        onChange={setLine}
      />
      <Checkbox label={t("sudo")} value={sudo} onChange={setSudo} />
    </ClassActionDialog>
  );
}
