import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { type CategoryItem, DEFAULT_TRANSFER_KINDS, TRANSFER_KINDS } from "../../common/category";
import type { ManagedUser } from "../../common/users";
import { useTRPC, useTRPCClient } from "../api/trpc";
import {
  Checkbox,
  FieldGroup,
  FormDialog,
  Loaded,
  SelectField,
  useDialogMutation,
  useFormValues,
  useToast,
} from "../components";
import { useBatchToasts } from "../desktops/use-batch-toasts";
import { useRefreshManagerLists } from "../groups/use-groups";
import { useLabels } from "../i18n";

/** Transfers the given items. Without `items`, it asks whose work to transfer, and of which kinds. */
export function TransferDialog({ items, onClose }: { items?: CategoryItem[]; onClose: () => void }): ReactNode {
  const t = useLabels("category");
  const toast = useToast();
  const showFailures = useBatchToasts();
  const refresh = useRefreshManagerLists();
  const teachers = useQuery(useTRPC().category.teachers.queryOptions(undefined, { staleTime: 0 }));
  const { values, field } = useFormValues({ from: "", to: "", kinds: [...DEFAULT_TRANSFER_KINDS] });
  const { from, to, kinds } = values;
  const transfer = useDialogMutation(useTRPCClient().category.transfer.mutate, {
    async onSuccess(results) {
      const { length: count } = await showFailures([], Promise.resolve(results));
      if (count > 0) toast({ tone: "success", title: t("transferred", { count }) });
      onClose();
      await refresh();
    },
  });
  const what = items
    ? { selection: { ids: items.map(({ id }) => id) } }
    : { from: { id: from }, selection: { all: true as const }, kinds };
  const optionsOf = (users: ManagedUser[]) => [
    { value: "", label: t("choose"), disabled: true },
    ...users.map(({ id, name, username }) => ({ value: id, label: `${name} (${username})` })),
  ];
  return (
    <FormDialog
      title={items?.length === 1 && items[0] ? t("transferOne", { name: items[0].name }) : t("transferTitle")}
      description={t("transferExplained")}
      submitLabel={t("continue")}
      canSubmit={teachers.isSuccess && kinds.length > 0}
      busy={transfer.isPending}
      error={transfer.error}
      onSubmit={() => transfer.mutate({ ...what, to: { id: to } })}
      onClose={onClose}
    >
      <Loaded query={teachers}>
        {(users) => (
          <>
            {!items && <SelectField label={t("from")} required options={optionsOf(users)} {...field("from")} />}
            <SelectField
              label={t("to")}
              required
              options={optionsOf(users.filter(({ active }) => active))}
              {...field("to")}
            />
            {!items && (
              <FieldGroup label={t("what")}>
                {TRANSFER_KINDS.map((kind) => (
                  <Checkbox
                    key={kind}
                    label={t(`kind-${kind}`)}
                    value={kinds.includes(kind)}
                    onChange={(on) =>
                      field("kinds").onChange(on ? [...kinds, kind] : kinds.filter((each) => each !== kind))
                    }
                  />
                ))}
              </FieldGroup>
            )}
          </>
        )}
      </Loaded>
    </FormDialog>
  );
}
