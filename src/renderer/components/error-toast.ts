import { createContext, useCallback, useContext, useMemo } from "react";
import type { Failure } from "../../common/errors";
import { errorData } from "../api/errors";
import { useErrorText, useFormats, useLabels } from "../i18n";
import { wasCancelled } from "./feedback";
import { type Toast, useToast } from "./toast";

/** Picks the button for a toast about these failures: the action that their next step names. */
export type ErrorActionPicker = (failures: Failure[]) => Toast["action"];

export const ErrorActionContext = createContext<ErrorActionPicker>(() => undefined);

/** Returns a function that makes one toast of some failures: what failed, why, and what to do. */
export function useFailureToast(): (failures: Failure[]) => Toast {
  const t = useLabels("components");
  const errorText = useErrorText();
  const formats = useFormats();
  const actionFor = useContext(ErrorActionContext);
  return useCallback(
    (given) => {
      const failures = given.flatMap((failure) => failure.error.failures ?? [failure]);
      const texts = failures.map(({ name, error }) => ({ name, ...errorText(error) }));
      const lines = [...new Set(texts.map(({ cause }) => cause))].map((cause) => {
        const names = texts.filter((text) => text.cause === cause).map(({ name }) => name);
        return names.every((name) => cause.includes(name)) ? cause : `${formats.list(names)}: ${cause}`;
      });
      const [line = "", ...others] = lines;
      const heading =
        others.length > 0 ? { title: t("failed", { count: failures.length }), details: lines } : { title: line };
      const body = [...new Set(texts.map(({ next }) => next))].join(" ");
      const endsAtSignIn = failures.every(({ error }) => error.kind === "signed-out");
      return { ...heading, body, endsAtSignIn, tone: "danger", action: actionFor(failures) };
    },
    [t, errorText, formats, actionFor],
  );
}

/** Returns `showErrorAbout`, for `call.catch(showErrorAbout(name))`. It shows nothing when the user cancelled. */
export function useShowErrorAbout(): (name: string) => (error: unknown) => void {
  const toast = useToast();
  const failureToast = useFailureToast();
  return useCallback(
    (name) => (error) => {
      if (!wasCancelled(error)) toast(failureToast([{ name, error: errorData(error) }]));
    },
    [toast, failureToast],
  );
}

/** Returns a function that shows an error as a toast. `name` is the thing or the action that failed. */
export function useShowError(name = ""): (error: unknown) => void {
  const showErrorAbout = useShowErrorAbout();
  return useMemo(() => showErrorAbout(name), [showErrorAbout, name]);
}
