import { useQueryClient } from "@tanstack/react-query";
import { useSubscription } from "@trpc/tanstack-react-query";
import { CircleAlert } from "lucide-react";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import { useTRPC } from "../api/trpc";
import { classes, EmptyState, ErrorState } from "../components";
import { useErrorText } from "../i18n";
import type { Account } from "../layout";
import styles from "./sign-in.module.css";
import { SignInScreen } from "./sign-in-screen";
import { type AccountView, EntranceContext, type SignInReason } from "./use-account-view";

interface GateProps {
  children: (account: Account) => ReactNode;
}

export function AuthGate({ children }: GateProps): ReactNode {
  const words = useErrorText();
  const { data: report, error, reset } = useSubscription(useTRPC().account.watch.subscriptionOptions());
  if (!report) return error && <ErrorState error={error} onRetry={reset} />;
  if ("view" in report) {
    return (
      <SignedInSession key={report.view.epoch} view={report.view}>
        {children}
      </SignedInSession>
    );
  }
  const { cause, next } = words(report.error);
  return (
    <EmptyState icon={CircleAlert} tone="danger" title={cause}>
      {next}
    </EmptyState>
  );
}

/** One person's time at the window. Their work stays mounted when the session ends, so no terminal is lost. */
function SignedInSession({ view, children }: GateProps & { view: AccountView }): ReactNode {
  const queryClient = useQueryClient();
  const isSignedIn = view.state === "signed-in";
  const [hasEntered, setHasEntered] = useState(isSignedIn);
  const [errand, setErrand] = useState<SignInReason>();
  useEffect(() => {
    if (!isSignedIn) return;
    setHasEntered(true);
    setErrand(undefined);
    void queryClient.invalidateQueries({ predicate: ({ state }) => state.status === "error" });
  }, [isSignedIn, queryClient]);
  const entrance = useMemo(() => ({ view, openSignIn: setErrand }), [view]);
  const account = { key: `${view.profile} ${view.user?.id}`, isTeacher: view.user?.role !== "user", server: view.host };
  const leave = (): void => setErrand(undefined);
  return (
    <EntranceContext value={entrance}>
      {hasEntered && <div className={classes(styles.work, errand && styles.covered)}>{children(account)}</div>}
      {(!hasEntered || errand) && (
        <SignInScreen startsEmpty={errand === "another"} onLeave={hasEntered ? leave : undefined} />
      )}
    </EntranceContext>
  );
}
