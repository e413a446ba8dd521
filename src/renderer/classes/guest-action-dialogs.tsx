import { type ReactNode, useEffect, useRef, useState } from "react";
import { useTRPCClient } from "../api/trpc";
import { PathField, TextField, useFormValues } from "../components";
import { useLabels } from "../i18n";
import { ClassActionDialog } from "./class-action-dialog";
import type { ClassDialogProps } from "./people-dialogs";

export function HandOutDialog(props: ClassDialogProps): ReactNode {
  const t = useLabels("classActions");
  const { guests } = useTRPCClient().classes;
  const { values, field } = useFormValues({ source: "", folder: "~" });
  return (
    <ClassActionDialog
      {...props}
      kind="handOut"
      send={(input) => guests.handOut.mutate({ ...input, ...values, name: props.schoolClass.name })}
    >
      <PathField label={t("localSource")} kinds={["file", "folder"]} required {...field("source")} />
      <TextField label={t("guestFolder")} hint={t("homeHint")} required {...field("folder")} />
    </ClassActionDialog>
  );
}

export function CollectDialog(props: ClassDialogProps): ReactNode {
  const t = useLabels("classActions");
  const { guests } = useTRPCClient().classes;
  const folder = `~/Downloads/${props.schoolClass.name.replace(/[\\/:*?"<>|.]/g, "_")}`;
  const { values, field } = useFormValues({ source: "", folder });
  return (
    <ClassActionDialog
      {...props}
      kind="collect"
      send={(input) => guests.collect.mutate({ ...input, ...values, name: props.schoolClass.name })}
    >
      <TextField label={t("guestSource")} hint={t("guestSourceHint")} required {...field("source")} />
      <PathField label={t("localFolder")} hint={t("homeHint")} kinds={["folder"]} required {...field("folder")} />
    </ClassActionDialog>
  );
}

export function RunDialog(props: ClassDialogProps): ReactNode {
  const t = useLabels("classActions");
  const { guests } = useTRPCClient().classes;
  const [line, setLine] = useState("");
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);
  return (
    <ClassActionDialog
      {...props}
      kind="run"
      send={(input) => {
        running.current = new AbortController();
        return guests.run.mutate({ ...input, line }, { signal: running.current.signal });
      }}
    >
      <TextField
        label={t("command")}
        placeholder="ls -l"
        autoCapitalize="off"
        required
        value={line}
        onChange={setLine}
      />
    </ClassActionDialog>
  );
}
