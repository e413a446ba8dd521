import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { GroupQuota, QuotaResource, QuotaScope } from "../../common/groups";
import type { Named } from "../../main/backend/contract";
import { useTRPC, useTRPCClient } from "../api/trpc";
import {
  Checkbox,
  FieldColumns,
  FormDialog,
  type FormState,
  Loaded,
  TextField,
  useDialogMutation,
  useFormValues,
} from "../components";
import { useLabels } from "../i18n";

interface QuotaDialogProps {
  group: Named;
  scope: QuotaScope;
  onClose: () => void;
}

type Typed = Partial<Record<QuotaResource, string>>;

export function QuotaDialog({ group: { id, name }, scope, onClose }: QuotaDialogProps): ReactNode {
  const t = useLabels("groups");
  const group = { id };
  const quota = useQuery(useTRPC().groups.quota.queryOptions({ group }, { gcTime: 0 }));
  const save = useDialogMutation(useTRPCClient().groups.setQuota.mutate, { onSuccess: onClose });
  const saved = quota.data?.[scope];
  const { values, field } = useFormValues({ hasOwn: Boolean(saved), resetMembers: false });
  const typed = useFormValues<Typed>(
    Object.fromEntries(Object.entries(saved ?? {}).map(([resource, value]) => [resource, String(value)])),
  );
  const given = Object.entries(typed.edited).filter(([, text]) => text);
  const figures = values.hasOwn ? Object.fromEntries(given.map(([resource, text]) => [resource, Number(text)])) : null;
  return (
    <FormDialog
      wide
      title={t(scope === "quota" ? "quotaTitle" : "limitsTitle", { name })}
      submitLabel={t("save")}
      canSubmit={quota.isSuccess && (!values.hasOwn || Boolean(saved) || given.length > 0)}
      busy={save.isPending}
      error={save.error}
      onSubmit={() => save.mutate({ group, scope, figures, resetMembers: values.resetMembers })}
      onClose={onClose}
    >
      <Loaded query={quota}>
        {(data) => (
          <>
            <Checkbox label={t("hasOwn")} hint={t("hasOwnHint")} {...field("hasOwn")} />
            {values.hasOwn && <Figures quota={data} scope={scope} form={typed} />}
            {scope === "quota" && data.membersWithOwnQuota.length > 0 && (
              <Checkbox
                label={t("resetMembers")}
                hint={t("resetMembersHint", { count: data.membersWithOwnQuota.length })}
                {...field("resetMembers")}
              />
            )}
          </>
        )}
      </Loaded>
    </FormDialog>
  );
}

function Figures({ quota, scope, form }: { quota: GroupQuota; scope: QuotaScope; form: FormState<Typed> }): ReactNode {
  const t = useLabels("groups");
  return (
    <FieldColumns>
      {quota.resources[scope].map((resource) => (
        <TextField
          key={resource}
          label={t(`resource-${resource}`)}
          type="number"
          min={resource === "memoryGiB" ? 1 : 0}
          max={quota.category[scope]?.[resource]}
          required={quota[scope]?.[resource] !== undefined}
          placeholder={String(quota.category[scope]?.[resource] ?? t("noLimit"))}
          value={form.values[resource] ?? ""}
          onChange={form.field(resource).onChange}
        />
      ))}
    </FieldColumns>
  );
}
