import { useQuery, useQueryClient } from "@tanstack/react-query";
import { Unplug } from "lucide-react";
import { Tooltip } from "radix-ui";
import { type ReactNode, useLayoutEffect, useMemo } from "react";
import { AppInfoContext } from "./api/app-info";
import { useIsConnected, useTRPC } from "./api/trpc";
import { EmptyState, ErrorBoundary, ErrorState } from "./components";
import { DialogHost } from "./components/dialog-host";
import { ToastHost } from "./components/toast";
import { ErrorActions } from "./error-actions/error-actions";
import { LanguageContext, useLabels } from "./i18n";
import { type SignedInAccount, SignedInAccountContext } from "./layout/account";
import { type Feature, FeaturesContext } from "./layout/feature";
import { forgetHistory } from "./layout/history";
import { TabsProvider } from "./layout/tabs";
import { Workspace } from "./layout/workspace";
import { useAppearance } from "./preferences/use-appearance";
import { PreferencesContext } from "./preferences/use-preferences";
import { QuestionDialogs } from "./questions/questions";
import { AccountMenu } from "./sign-in/account-menu";
import { AuthGate } from "./sign-in/auth-gate";
import { TasksProvider } from "./tasks/use-tasks";

export function App({ features }: { features: Feature[] }): ReactNode {
  const trpc = useTRPC();
  const info = useQuery(trpc.app.info.queryOptions(undefined, { staleTime: Infinity }));
  const preferences = useQuery(trpc.preferences.get.queryOptions(undefined, { staleTime: Infinity }));
  return (
    <LanguageContext value={useAppearance(preferences.data)}>
      <Tooltip.Provider delayDuration={500}>
        <ToastHost>
          {info.data && preferences.data ? (
            <AppInfoContext value={info.data}>
              <PreferencesContext value={preferences.data}>
                <FeaturesContext value={features}>
                  <ErrorBoundary>
                    <AuthGate>{(account) => <SignedIn key={account.key} account={account} />}</AuthGate>
                    <QuestionDialogs />
                  </ErrorBoundary>
                </FeaturesContext>
              </PreferencesContext>
            </AppInfoContext>
          ) : (
            <StartupError error={info.error ?? preferences.error} />
          )}
        </ToastHost>
      </Tooltip.Provider>
    </LanguageContext>
  );
}

function StartupError({ error }: { error: unknown }): ReactNode {
  const t = useLabels("layout");
  if (!useIsConnected()) {
    return (
      <EmptyState icon={Unplug} tone="danger" title={t("disconnected")}>
        {t("disconnectedNext")}
      </EmptyState>
    );
  }
  return error ? <ErrorState error={error} onRetry={() => location.reload()} /> : null;
}

function SignedIn({ account: { key, role, server } }: { account: SignedInAccount }): ReactNode {
  const account = useMemo(() => ({ key, role, server }), [key, role, server]);
  useForgetUserOnUnmount();
  return (
    <SignedInAccountContext value={account}>
      <ErrorActions>
        <TasksProvider>
          <TabsProvider>
            <DialogHost>
              <Workspace accountMenu={<AccountMenu />} />
            </DialogHost>
          </TabsProvider>
        </TasksProvider>
      </ErrorActions>
    </SignedInAccountContext>
  );
}

/** Clears the user's cached data and the page's history on unmount, so that the next user sees neither. */
function useForgetUserOnUnmount(): void {
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  useLayoutEffect(() => {
    const kept = [trpc.app, trpc.preferences, trpc.account].map((router) => router.pathKey().flat()[0]);
    return () => {
      queryClient.removeQueries({ predicate: ({ queryKey }) => !kept.some((name) => name === queryKey.flat()[0]) });
      queryClient.getMutationCache().clear();
      // The preferences include the favourites of a session that was not remembered.
      void queryClient.invalidateQueries(trpc.preferences.get.queryFilter());
      forgetHistory();
    };
  }, [trpc, queryClient]);
}
