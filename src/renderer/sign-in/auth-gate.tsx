import { useQueryClient } from "@tanstack/react-query";
import { useSubscription } from "@trpc/tanstack-react-query";
import { CircleAlert } from "lucide-react";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import type { AccountView } from "../../main/backend/contract";
import { useTRPC } from "../api/trpc";
import { classNames, EmptyState, ErrorState } from "../components";
import { DialogHost } from "../components/dialog-host";
import { ToastScope } from "../components/toast";
import { HelpHost } from "../help/help-host";
import { useErrorText } from "../i18n";
import type { SignedInAccount } from "../layout";
import { Notices } from "../questions/notices";
import { AccountContext, type SignInReason } from "./account-context";
import styles from "./sign-in.module.css";
import { SignInScreen } from "./sign-in-screen";

interface AuthGateProps {
  children: (account: SignedInAccount) => ReactNode;
}

export function AuthGate({ children }: AuthGateProps): ReactNode {
  const errorText = useErrorText();
  const { data: report, error, reset } = useSubscription(useTRPC().account.watch.subscriptionOptions());
  if (!report) return error && <ErrorState error={error} onRetry={reset} />;
  if ("view" in report) {
    return (
      <ToastScope epoch={report.view.epoch} isSignedIn={report.view.state === "signed-in"}>
        {/* Notices has no key, since a notice about a sign-out would be lost while it subscribed again. */}
        <Notices />
        <DialogHost key={report.view.epoch}>
          <SignedInSession view={report.view}>{children}</SignedInSession>
        </DialogHost>
      </ToastScope>
    );
  }
  const { cause, next } = errorText(report.error);
  return (
    <EmptyState icon={CircleAlert} tone="danger" title={cause}>
      {next}
    </EmptyState>
  );
}

/** The UI of one signed-in user. It stays mounted when the session ends, so that no terminal is lost. */
function SignedInSession({ view, children }: AuthGateProps & { view: AccountView }): ReactNode {
  const queryClient = useQueryClient();
  const isSignedIn = view.state === "signed-in";
  const [hasSignedIn, setHasSignedIn] = useState(isSignedIn);
  const [signInReason, setSignInReason] = useState<SignInReason>();
  useEffect(() => {
    if (!isSignedIn) return;
    setHasSignedIn(true);
    setSignInReason(undefined);
    void queryClient.invalidateQueries({ predicate: ({ state }) => state.status === "error" });
  }, [isSignedIn, queryClient]);
  const context = useMemo(() => ({ view, openSignIn: setSignInReason }), [view]);
  const account = { key: `${view.profile} ${view.user?.id}`, role: view.user?.role ?? "unknown", server: view.host };
  const leave = (): void => setSignInReason(undefined);
  return (
    <AccountContext value={context}>
      {hasSignedIn && (
        <div className={classNames(styles.signedIn, signInReason && styles.covered)}>{children(account)}</div>
      )}
      {(!hasSignedIn || signInReason) && (
        <SignInScreen startsEmpty={signInReason === "another"} onLeave={hasSignedIn ? leave : undefined} />
      )}
      <HelpHost role={hasSignedIn ? view.user?.role : undefined} />
    </AccountContext>
  );
}
