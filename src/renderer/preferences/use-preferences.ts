import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { createContext, useContext } from "react";
import type { Outputs, PreferenceChange, Preferences } from "../../main/backend/contract";
import { useTRPC } from "../api/trpc";
import { useShowError } from "../components";

export type AppInfo = Outputs["app"]["info"];

/** Loaded before anything is drawn. */
export const StartupContext = createContext<{ info: AppInfo; preferences: Preferences } | undefined>(undefined);

export function useStartupQueries(): { info?: AppInfo; preferences?: Preferences; error: unknown } {
  const trpc = useTRPC();
  const info = useQuery(trpc.app.info.queryOptions(undefined, { staleTime: Infinity }));
  const preferences = useQuery(trpc.preferences.get.queryOptions(undefined, { staleTime: Infinity }));
  return { info: info.data, preferences: preferences.data, error: info.error ?? preferences.error };
}

function useStartup(): { info: AppInfo; preferences: Preferences } {
  const startup = useContext(StartupContext);
  if (!startup) throw new Error("Preferences are loaded by App");
  return startup;
}

export function useAppInfo(): AppInfo {
  return useStartup().info;
}

export function usePreferences(): Preferences {
  return useStartup().preferences;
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
