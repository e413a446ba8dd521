import { useMutation } from "@tanstack/react-query";
import { createContext, useContext } from "react";
import type { AccountView } from "../../main/backend/contract";
import { useTRPC } from "../api/trpc";
import { useShowErrorAbout } from "../components";

/** Why a signed-in user opened the sign-in screen: to sign in again, or to add another server. */
export type SignInReason = "again" | "another";

export interface AccountContextValue {
  view: AccountView;
  openSignIn: (reason: SignInReason) => void;
}

export const AccountContext = createContext<AccountContextValue | undefined>(undefined);

export function useAccountContext(): AccountContextValue {
  const context = useContext(AccountContext);
  if (!context) throw new Error("The account is provided by Gate");
  return context;
}

export interface AccountActions {
  signOut: () => void;
  switchToApiKey: () => void;
  dropApiKey: () => void;
  switchProfile: (name: string) => void;
  removeProfile: (name: string) => void;
  isBusy: boolean;
}

/** Returns the account's actions. Their results arrive through AuthGate's subscription. */
export function useAccountActions(): AccountActions {
  const { account } = useTRPC();
  const showErrorAbout = useShowErrorAbout();
  const onAccount = { onError: showErrorAbout(useAccountContext().view.host) };
  const onProfile = { onError: (error: unknown, { name }: { name: string }) => showErrorAbout(name)(error) };
  const signOut = useMutation(account.signOut.mutationOptions(onAccount));
  const apiKey = useMutation(account.switchToApiKey.mutationOptions(onAccount));
  const dropKey = useMutation(account.dropApiKey.mutationOptions(onAccount));
  const switching = useMutation(account.switchProfile.mutationOptions(onProfile));
  const removal = useMutation(account.removeProfile.mutationOptions(onProfile));
  return {
    signOut: () => signOut.mutate(),
    switchToApiKey: () => apiKey.mutate(),
    dropApiKey: () => dropKey.mutate(),
    switchProfile: (name) => switching.mutate({ name }),
    removeProfile: (name) => removal.mutate({ name }),
    isBusy: [signOut, apiKey, dropKey, switching, removal].some(({ isPending }) => isPending),
  };
}
