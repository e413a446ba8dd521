import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { CODE_ROLES, type CodeRole } from "../../common/groups";
import type { Named } from "../../main/backend/contract";
import { useTRPC, useTRPCClient } from "../api/trpc";
import {
  Button,
  CopyButton,
  DataTable,
  type DataTableColumn,
  Dialog,
  ErrorBanner,
  FlexRow,
  Loaded,
  Muted,
  useDialogMutation,
} from "../components";
import { wasCancelled } from "../components/feedback";
import { useLabels } from "../i18n";

export function CodesDialog({ group: { id, name }, onClose }: { group: Named; onClose: () => void }): ReactNode {
  const t = useLabels("groups");
  const group = { id };
  const codes = useQuery(useTRPC().groups.codes.queryOptions({ group }, { gcTime: 0 }));
  const { mutate, error, isPending } = useDialogMutation(useTRPCClient().groups.code.mutate, {
    onSettled: () => codes.refetch(),
  });
  const button = (label: string, role: CodeRole, change?: "renew" | "off"): ReactNode => (
    <Button size="small" onClick={() => isPending || mutate({ group, role, change })}>
      {label}
    </Button>
  );
  const columns: DataTableColumn<{ id: CodeRole; code: string | null }>[] = [
    { header: t("role"), cell: ({ id: role }) => t(`role-${role}`) },
    {
      header: t("code"),
      cell: ({ code }) =>
        code ? (
          <FlexRow>
            <code>{code}</code>
            <CopyButton text={code} what={code} />
          </FlexRow>
        ) : (
          <Muted>{t("codeIsOff")}</Muted>
        ),
    },
    {
      header: t("actions"),
      kind: "actions",
      cell: ({ id: role, code }) => (
        <>
          {code ? button(t("renewCode"), role, "renew") : button(t("makeCode"), role)}
          {code && button(t("turnCodeOff"), role, "off")}
        </>
      ),
    },
  ];
  const title = t("codesTitle", { name });
  return (
    <Dialog wide title={title} description={t("codesExplained")} onClose={onClose}>
      <Loaded query={codes}>
        {(data) => (
          <DataTable
            label={title}
            columns={columns}
            rows={CODE_ROLES.map((role) => ({ id: role, code: data[role] }))}
          />
        )}
      </Loaded>
      {error && !wasCancelled(error) ? <ErrorBanner error={error} /> : null}
    </Dialog>
  );
}
