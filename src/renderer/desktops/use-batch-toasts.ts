import { useCallback } from "react";
import type { Outputs } from "../../main/backend/contract";
import { useShowError, useToast } from "../components";
import { useErrorText, useFormats } from "../i18n";

export type Results = Outputs["desktops"]["stop"];

/** Shows what failed in work on several things: each cause once, with the names that it hit. Resolves to those that worked. */
export function useReport(): (work: Promise<Results>) => Promise<Results> {
  const toast = useToast();
  const showError = useShowError();
  const words = useErrorText();
  const formats = useFormats();
  return useCallback(
    async (work) => {
      const results = await work.catch((error: unknown): Results => {
        showError(error);
        return [];
      });
      const failures = new Map<string, { next: string; names: string[] }>();
      for (const { name, error } of results) {
        if (!error || error.kind === "cancelled") continue;
        const { cause, next } = words(error);
        failures.set(cause, { next, names: [...(failures.get(cause)?.names ?? []), name] });
      }
      for (const [cause, { next, names }] of failures) {
        const isNamed = results.length === 1 || (names.length === 1 && cause.includes(names[0] ?? ""));
        toast({ tone: "danger", title: isNamed ? cause : `${formats.list(names)}: ${cause}`, body: next });
      }
      return results.filter(({ error }) => !error);
    },
    [toast, showError, words, formats],
  );
}
