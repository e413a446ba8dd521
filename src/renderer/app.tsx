import { useQueryClient } from "@tanstack/react-query";
import { Unplug } from "lucide-react";
import { Tooltip } from "radix-ui";
import { type ReactNode, useLayoutEffect, useMemo } from "react";
import { useIsConnected, useTRPC } from "./api/trpc";
import { EmptyState, ErrorBoundary, ErrorState } from "./components";
import { DialogHost } from "./components/dialog-host";
import { ToastHost } from "./components/toast";
import { LanguageContext, useLabels } from "./i18n";
import { type SignedInAccount, SignedInAccountContext } from "./layout/account";
import { type Feature, FeaturesContext, useFeatures } from "./layout/feature";
import { TabsProvider } from "./layout/tabs";
import { Workspace } from "./layout/workspace";
import { useAppearance } from "./preferences/use-appearance";
import { StartupContext, useStartupQueries } from "./preferences/use-preferences";
import { QuestionDialogs } from "./questions/questions";
import { TasksProvider } from "./tasks/use-tasks";

export function App({ features }: { features: Feature[] }): ReactNode {
  const { info, preferences, error } = useStartupQueries();
  const startup = useMemo(() => info && preferences && { info, preferences }, [info, preferences]);
  return (
    <LanguageContext value={useAppearance(preferences)}>
      <Tooltip.Provider delayDuration={500}>
        <ToastHost>
          {startup ? (
            <StartupContext value={startup}>
              <FeaturesContext value={features}>
                <ErrorBoundary>
                  <DialogHost>
                    <Entrance />
                  </DialogHost>
                  <QuestionDialogs />
                </ErrorBoundary>
              </FeaturesContext>
            </StartupContext>
          ) : (
            <StartupError error={error} />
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

function Entrance(): ReactNode {
  const Gate = useFeatures().find((feature) => feature.Gate)?.Gate;
  if (!Gate) return <SignedIn account={{ key: "", isTeacher: true, server: "" }} />;
  return <Gate>{(account) => <SignedIn key={account.key} account={account} />}</Gate>;
}

function SignedIn({ account: { key, isTeacher, server } }: { account: SignedInAccount }): ReactNode {
  const account = useMemo(() => ({ key, isTeacher, server }), [key, isTeacher, server]);
  useClearCacheOnUnmount();
  return (
    <SignedInAccountContext value={account}>
      <TasksProvider>
        <TabsProvider>
          <DialogHost>
            <Workspace />
          </DialogHost>
        </TabsProvider>
      </TasksProvider>
    </SignedInAccountContext>
  );
}

/** The next person to sign in must see nothing of this one's. */
function useClearCacheOnUnmount(): void {
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  useLayoutEffect(() => {
    const kept = [trpc.app, trpc.preferences, trpc.account].map((router) => router.pathKey().flat()[0]);
    return () => {
      queryClient.removeQueries({ predicate: ({ queryKey }) => !kept.some((name) => name === queryKey.flat()[0]) });
      queryClient.getMutationCache().clear();
    };
  }, [trpc, queryClient]);
}
