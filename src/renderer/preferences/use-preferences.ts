import { useMutation, useQueryClient } from "@tanstack/react-query";
import { createContext, useContext } from "react";
import type { PreferenceChange, Preferences } from "../../main/backend/contract";
import { useTRPC } from "../api/trpc";
import { useShowError } from "../components";
import { useLabels } from "../i18n";

export const PreferencesContext = createContext<Preferences | undefined>(undefined);

export function usePreferences(): Preferences {
  const preferences = useContext(PreferencesContext);
  if (!preferences) throw new Error("usePreferences needs a PreferencesContext above it");
  return preferences;
}

/** Returns a function that changes preferences. A change applies at once, and lasts this run even if saving fails. */
export function useChangePreferences(): (change: PreferenceChange) => void {
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const onMutate = (change: PreferenceChange): void => {
    queryClient.setQueryData(trpc.preferences.get.queryKey(), (current) => current && { ...current, ...change });
  };
  return useMutation(
    trpc.preferences.change.mutationOptions({ onMutate, onError: useShowError(useLabels("settings")("title")) }),
  ).mutate;
}
