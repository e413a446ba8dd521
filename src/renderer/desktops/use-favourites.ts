import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useCallback, useMemo } from "react";
import { useTRPC } from "../api/trpc";
import { useShowErrorAbout } from "../components";
import { useAccount } from "../layout";
import { usePreferences } from "../preferences/use-preferences";
import { cachedDesktops } from "./use-desktops";

export function useFavourites(): [favourites: ReadonlySet<string>, set: (id: string, favourite: boolean) => void] {
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const { key: account } = useAccount();
  const ids = usePreferences().favourites[account];
  const showErrorAbout = useShowErrorAbout();
  const { mutate } = useMutation(
    trpc.preferences.setFavourite.mutationOptions({
      onSuccess: ({ favourites }) =>
        queryClient.setQueryData(trpc.preferences.get.queryKey(), (current) => current && { ...current, favourites }),
      onError: (error, { id }) =>
        showErrorAbout(cachedDesktops(queryClient).find((desktop) => desktop.id === id)?.name ?? "")(error),
    }),
  );
  return [
    useMemo(() => new Set(ids), [ids]),
    useCallback((id, favourite) => mutate({ account, id, favourite }), [mutate, account]),
  ];
}
