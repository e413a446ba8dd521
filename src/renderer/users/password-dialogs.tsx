import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { ManagedUser, PasswordSlip } from "../../common/users";
import { useTRPCClient } from "../api/trpc";
import { CopyButton, DescriptionList, ErrorBanner, FlexRow, FormDialog, useDialogMutation } from "../components";
import { useLabels } from "../i18n";
import { SlipsDialog } from "./slips";
import { type ChosenFile, SpreadsheetField } from "./spreadsheet-field";
import type { UserList } from "./use-users";
import styles from "./users.module.css";

interface PasswordDialogProps {
  list: UserList;
  onClose: () => void;
}

/** Shows a password that was just made. */
export function NewPasswordDialog({ slip, list, onClose }: PasswordDialogProps & { slip: PasswordSlip }): ReactNode {
  const t = useLabels("users");
  const password = (
    <FlexRow>
      <code className={styles.password}>{slip.password}</code>
      <CopyButton text={slip.password} what={t("password").toLowerCase()} />
    </FlexRow>
  );
  return (
    <SlipsDialog
      title={t("passwordOf", { name: slip.name })}
      description={t("shownOnce")}
      slips={[slip]}
      categoryName={list.categoryName}
      onClose={onClose}
    >
      <DescriptionList
        items={[
          [t("username"), slip.username],
          [t("password"), password],
        ]}
      />
    </SlipsDialog>
  );
}

export function ResetPasswordDialog({ user, list, onClose }: PasswordDialogProps & { user: ManagedUser }): ReactNode {
  const t = useLabels("users");
  const reset = useDialogMutation(useTRPCClient().users.resetPassword.mutate, {});
  if (reset.data) return <NewPasswordDialog slip={reset.data} list={list} onClose={onClose} />;
  return (
    <FormDialog
      title={t("resetTitle", { name: `${user.name} (${user.username})` })}
      description={t("resetExplained")}
      submitLabel={t("reset")}
      busy={reset.isPending}
      error={reset.error}
      onSubmit={() => reset.mutate({ id: user.id })}
      onClose={onClose}
    />
  );
}

/** Prints the slips of a sheet that an earlier import saved. */
export function SheetSlipsDialog({ list, onClose }: PasswordDialogProps): ReactNode {
  const t = useLabels("users");
  const client = useTRPCClient();
  const read = useMutation({ mutationFn: (file: ChosenFile) => client.users.readPasswordSheet.query(file) });
  return (
    <SlipsDialog
      title={t("sheet")}
      description={t("sheetHint")}
      slips={read.data ?? []}
      categoryName={list.categoryName}
      onClose={onClose}
    >
      <SpreadsheetField label={t("sheet")} fileName={read.variables?.name} onChoose={read.mutate} />
      <ErrorBanner error={read.error} />
    </SlipsDialog>
  );
}
