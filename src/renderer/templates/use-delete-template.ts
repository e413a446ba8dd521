import { useMutation } from "@tanstack/react-query";
import type { Template } from "../../main/backend/contract";
import { errorData } from "../api/errors";
import { useTRPC } from "../api/trpc";
import { useShowError, useToast } from "../components";
import { useErrorText, useLabels } from "../i18n";
import { useRefreshTemplates } from "./use-templates";

/** Deletes a template. If other people's desktops prevent that, it offers to disable the template. */
export function useDeleteTemplate({ id, name, enabled }: Template): { run(): void; isPending: boolean } {
  const t = useLabels("templates");
  const { templates } = useTRPC();
  const toast = useToast();
  const showError = useShowError(name);
  const errorText = useErrorText();
  const onSuccess = useRefreshTemplates();
  const edit = useMutation(templates.edit.mutationOptions({ onSuccess, onError: showError }));
  const onError = (error: unknown): void => {
    if (errorData(error).code !== "template-used-by-others") {
      showError(error);
      return;
    }
    const { cause, next } = errorText(errorData(error));
    const action = { label: t("disable"), run: () => edit.mutate({ id, change: { enabled: false } }) };
    toast({ tone: "danger", title: cause, ...(enabled && { body: next, action }) });
  };
  const { mutate, isPending } = useMutation(templates.delete.mutationOptions({ onSuccess, onError }));
  return { run: () => mutate({ id }), isPending };
}
