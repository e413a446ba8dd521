import { useCallback } from "react";
import type { Outputs } from "../../main/backend/contract";
import { useShowError, useToast } from "../components";
import { useErrorText, useFormats } from "../i18n";

export type BatchResults = Outputs["desktops"]["stop"];

/** Shows a batch's failures as one toast per cause, with the names that it hit. Resolves to the successful results. */
export function useBatchToasts(): (batch: Promise<BatchResults>) => Promise<BatchResults> {
  const toast = useToast();
  const showError = useShowError();
  const errorText = useErrorText();
  const formats = useFormats();
  return useCallback(
    async (batch) => {
      const results = await batch.catch((error: unknown): BatchResults => {
        showError(error);
        return [];
      });
      const failures = new Map<string, { next: string; names: string[] }>();
      for (const { name, error } of results) {
        if (!error || error.kind === "cancelled") continue;
        const { cause, next } = errorText(error);
        failures.set(cause, { next, names: [...(failures.get(cause)?.names ?? []), name] });
      }
      for (const [cause, { next, names }] of failures) {
        const isNamed = results.length === 1 || (names.length === 1 && cause.includes(names[0] ?? ""));
        toast({ tone: "danger", title: isNamed ? cause : `${formats.list(names)}: ${cause}`, body: next });
      }
      return results.filter(({ error }) => !error);
    },
    [toast, showError, errorText, formats],
  );
}
