import { useCallback, useEffect, useRef, useState } from "react";
import type { Inputs, Outputs } from "../../main/backend/contract";
import { useTRPCClient } from "../api/trpc";

export type SignInServer = Inputs["account"]["options"];
export type SignInChoices = Outputs["account"]["options"];
export type SignInAttempt = Pick<
  Inputs["account"]["signIn"],
  "method" | "installedBrowser" | "credentials" | "token" | "remember"
>;

export type SignInStep = { kind: "server" } | { kind: "account"; target: SignInServer; options: SignInChoices };

export interface SignInFlow {
  step: SignInStep;
  /** The request that is in progress. */
  busy: "server" | "token" | SignInAttempt["method"] | undefined;
  error: unknown;
  probeServer: (target: SignInServer) => void;
  attempt: (attempt: SignInAttempt) => void;
  cancel: () => void;
  changeServer: () => void;
}

/** The state and actions of the sign-in screen. It avoids `useMutation`, whose cache would keep the password. */
export function useSignIn(first: SignInServer | undefined, onDone?: () => void): SignInFlow {
  const client = useTRPCClient();
  const [step, setStep] = useState<SignInStep>({ kind: "server" });
  const [busy, setBusy] = useState<SignInFlow["busy"]>(first && "server");
  const [error, setError] = useState<unknown>();
  const running = useRef<AbortController>(undefined);

  const cancel = useCallback((): void => {
    running.current?.abort();
    setBusy(undefined);
    setError(undefined);
  }, []);

  const start = useCallback((what: SignInFlow["busy"], call: (signal: AbortSignal) => Promise<void>): void => {
    running.current?.abort();
    running.current = new AbortController();
    const { signal } = running.current;
    setBusy(what);
    setError(undefined);
    call(signal)
      .catch((thrown: unknown) => signal.aborted || setError(thrown))
      .finally(() => signal.aborted || setBusy(undefined));
  }, []);

  const probeServer = useCallback(
    (target: SignInServer): void =>
      start("server", async (signal) => {
        const options = await client.account.options.mutate(target, { signal });
        const confirmed = { ...target, fingerprint: options.fingerprint, category: options.category?.id };
        setStep({ kind: "account", target: confirmed, options });
      }),
    [client, start],
  );

  const [initialServer] = useState(first);
  useEffect(() => {
    if (initialServer) probeServer(initialServer);
    return () => running.current?.abort();
  }, [initialServer, probeServer]);

  const attempt = (how: SignInAttempt): void => {
    if (step.kind !== "account") return;
    start(how.method ?? "token", (signal) =>
      client.account.signIn.mutate({ ...step.target, ...how }, { signal }).then(onDone),
    );
  };
  const changeServer = (): void => {
    cancel();
    setStep({ kind: "server" });
  };
  return { step, busy, error, probeServer, attempt, cancel, changeServer };
}
