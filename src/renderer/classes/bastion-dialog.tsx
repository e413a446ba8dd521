import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { ClassBastion } from "../../common/model";
import type { SchoolClass } from "../../main/backend/contract";
import { useTRPC, useTRPCClient } from "../api/trpc";
import { Checkbox, FieldColumns, FormDialog, Loaded, useDialogMutation } from "../components";
import { useLabels } from "../i18n";
import { PortField } from "../ssh/port-parts";

export function ClassBastionDialog({
  schoolClass: { id, name },
  onClose,
}: {
  schoolClass: SchoolClass;
  onClose: () => void;
}): ReactNode {
  const t = useLabels("bastionSettings");
  const tSsh = useLabels("ssh");
  const stored = useQuery(useTRPC().bastion.ofClass.queryOptions({ id }, { gcTime: 0 }));
  // Only what the user changes is sent, so that on 16 each desktop keeps the rest of its settings.
  const [change, setChange] = useState<Partial<ClassBastion>>({});
  const save = useDialogMutation(useTRPCClient().bastion.changeClass.mutate, { onSuccess: onClose });
  return (
    <FormDialog
      title={t("classTitle", { name })}
      description={t("classExplained")}
      submitLabel={t("save")}
      canSubmit={Object.keys(change).length > 0}
      busy={save.isPending}
      error={save.error}
      onSubmit={() => save.mutate({ id, change })}
      onClose={onClose}
    >
      <Loaded query={stored}>
        {(settings) => {
          const values = { ...settings, ...change };
          const port = (key: "sshPort" | "httpPort" | "httpsPort", label: string): ReactNode => (
            <PortField
              label={label}
              required
              value={String(values[key] || "")}
              onChange={(typed) => setChange({ ...change, [key]: Number(typed) })}
            />
          );
          return (
            <>
              <Checkbox
                label={t("ssh")}
                hint={t("sshHint")}
                value={values.ssh}
                onChange={(ssh) => setChange({ ...change, ssh })}
              />
              {port("sshPort", t("sshPort"))}
              <Checkbox
                label={t("web")}
                hint={t("webHint")}
                value={values.web}
                onChange={(web) => setChange({ ...change, web })}
              />
              <FieldColumns>
                {port("httpPort", tSsh("httpPort"))}
                {port("httpsPort", tSsh("httpsPort"))}
              </FieldColumns>
            </>
          );
        }}
      </Loaded>
    </FormDialog>
  );
}
