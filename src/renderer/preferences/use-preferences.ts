import { useMutation, useQueryClient } from "@tanstack/react-query";
import { createContext, useContext } from "react";
import type { PreferenceChange, Preferences } from "../../main/backend/contract";
import { useTRPC } from "../api/trpc";
import { useShowError } from "../components";

export const PreferencesContext = createContext<Preferences | undefined>(undefined);

export function usePreferences(): Preferences {
  const preferences = useContext(PreferencesContext);
  if (!preferences) throw new Error("usePreferences needs a PreferencesContext above it");
  return preferences;
}

/** Takes effect at once, and holds for this run even if it cannot be saved. */
export function useChangePreferences(): (change: PreferenceChange) => void {
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const onMutate = (change: PreferenceChange): void => {
    queryClient.setQueryData(trpc.preferences.get.queryKey(), (current) => current && { ...current, ...change });
  };
  return useMutation(trpc.preferences.change.mutationOptions({ onMutate, onError: useShowError() })).mutate;
}
