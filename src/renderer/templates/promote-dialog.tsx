import { type ReactNode, useState } from "react";
import type { Desktop } from "../../main/backend/contract";
import { useTRPCClient } from "../api/trpc";
import { Banner, Checkbox, FormDialog, SelectField, useDialogMutation, useFormValues } from "../components";
import { useDesktops } from "../desktops/use-desktops";
import { useFormats, useLabels } from "../i18n";
import { NameFields } from "./name-fields";
import { useRefreshTemplates } from "./use-templates";

export function canBecomeTemplate({ state, temporary }: Desktop): boolean {
  return state === "Stopped" && !temporary;
}

export function PromoteDialog({ desktopId, onClose }: { desktopId?: string; onClose: () => void }): ReactNode {
  const t = useLabels("templates");
  const refresh = useRefreshTemplates();
  const { compare } = useFormats();
  const candidates = (useDesktops().items ?? []).filter(canBecomeTemplate).sort((a, b) => compare(a.name, b.name));
  const [chosenId, setChosenId] = useState(desktopId);
  const desktop = chosenId ? candidates.find(({ id }) => id === chosenId) : candidates[0];
  const { values, field } = useFormValues({
    name: desktop?.name ?? "",
    description: desktop?.description ?? "",
    enabled: true,
  });
  const onSuccess = (): void => {
    void refresh();
    onClose();
  };
  const promote = useDialogMutation(useTRPCClient().templates.promote.mutate, { onSuccess });

  return (
    <FormDialog
      title={t("fromDesktop")}
      description={t("promoteExplained")}
      submitLabel={t("make")}
      canSubmit={desktop !== undefined}
      busy={promote.isPending}
      error={promote.error}
      onSubmit={() => desktop && promote.mutate({ desktopId: desktop.id, ...values })}
      onClose={onClose}
    >
      {candidates.length === 0 ? (
        <Banner>{t("noStoppedDesktop")}</Banner>
      ) : (
        <>
          <SelectField
            label={t("desktop")}
            options={[
              ...(desktop ? [] : [{ value: "", label: "", disabled: true }]),
              ...candidates.map(({ id, name }) => ({ value: id, label: name })),
            ]}
            value={desktop?.id ?? ""}
            onChange={setChosenId}
          />
          <NameFields field={field} />
          <Checkbox label={t("enabled")} {...field("enabled")} />
        </>
      )}
    </FormDialog>
  );
}
