import { useQueryClient } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { useTRPC, useTRPCClient } from "../api/trpc";
import { FormDialog, TextField, useDialogMutation, useToast } from "../components";
import { useLabels } from "../i18n";

export function EmailDialog({ current, onClose }: { current: string | null; onClose: () => void }): ReactNode {
  const t = useLabels("accountSettings");
  const toast = useToast();
  const queries = useQueryClient();
  const { details } = useTRPC().accountSettings;
  const [email, setEmail] = useState(current ?? "");
  const change = useDialogMutation(useTRPCClient().accountSettings.changeEmail.mutate, {
    onSuccess(result) {
      // The result goes into the cache, since server 16 has ended the session and would refuse a new query.
      queries.setQueryData(details.queryKey(), (user) => user && { ...user, email: result.email });
      if (result.changed) toast({ tone: "success", title: t("emailChanged"), body: t("emailLink") });
      onClose();
    },
  });
  return (
    <FormDialog
      title={t("changeEmail")}
      submitLabel={t("change")}
      busy={change.isPending}
      error={change.error}
      onSubmit={() => change.mutate({ email })}
      onClose={onClose}
    >
      <TextField label={t("email")} autoComplete="email" required value={email} onChange={setEmail} />
    </FormDialog>
  );
}
