import { useQuery } from "@tanstack/react-query";
import { Check, Dot } from "lucide-react";
import type { ReactNode } from "react";
import { describePasswordPolicy } from "../../common/messages/password-rules";
import { brokenPasswordRules } from "../../common/password-policy";
import { useTRPC, useTRPCClient } from "../api/trpc";
import { FormDialog, Loaded, PasswordField, useDialogMutation, useFormValues, useToast } from "../components";
import { useLabels, useMessage } from "../i18n";
import styles from "./password-dialog.module.css";

export function PasswordDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useLabels("accountSettings");
  const text = useMessage();
  const toast = useToast();
  const query = useQuery(useTRPC().accountSettings.passwordPolicy.queryOptions());
  const { values, field } = useFormValues({ current: "", password: "", again: "" });
  const { current, password, again } = values;
  const change = useDialogMutation(useTRPCClient().accountSettings.changePassword.mutate, {
    onSuccess() {
      toast({ tone: "success", title: t("passwordChanged") });
      onClose();
    },
  });
  const broken = query.data && brokenPasswordRules(query.data.policy, password, query.data.user.username);
  const differs = again !== "" && !password.startsWith(again);
  return (
    <FormDialog
      title={t("changePassword")}
      submitLabel={t("change")}
      canSubmit={broken?.length === 0 && again === password}
      busy={change.isPending}
      error={change.error}
      onSubmit={() => change.mutate({ current, password })}
      onClose={onClose}
    >
      <Loaded query={query}>
        {({ policy }) => (
          <>
            <PasswordField label={t("current")} autoComplete="current-password" required {...field("current")} />
            <PasswordField label={t("new")} required {...field("password")} />
            <ul className={styles.rules} aria-label={t("rules")}>
              {describePasswordPolicy(policy).map(({ rule, message }) => (
                <li key={message.code}>
                  {rule && password && !broken?.includes(rule) ? (
                    <Check size={16} role="img" aria-label={t("met")} />
                  ) : (
                    <Dot size={16} aria-hidden />
                  )}
                  {text(message)}
                </li>
              ))}
            </ul>
            <PasswordField label={t("again")} error={differs ? t("differs") : undefined} required {...field("again")} />
          </>
        )}
      </Loaded>
    </FormDialog>
  );
}
