import { useCallback, useEffect, useRef, useState } from "react";
import type { Inputs, Outputs } from "../../main/backend/contract";
import { useTRPCClient } from "../api/trpc";

export type Target = Inputs["account"]["options"];
export type ServerOptions = Outputs["account"]["options"];
export type Attempt = Pick<Inputs["account"]["signIn"], "method" | "credentials" | "remember">;

export type Step = { kind: "server" } | { kind: "account"; target: Target; options: ServerOptions };

export interface SignIn {
  step: Step;
  /** What is being waited for. */
  busy: "server" | Attempt["method"] | undefined;
  error: unknown;
  reach: (target: Target) => void;
  attempt: (attempt: Attempt) => void;
  cancel: () => void;
  changeServer: () => void;
}

/** Plain calls, not the query client's mutations, whose cache would keep the password. */
export function useSignIn(first: Target | undefined, onDone?: () => void): SignIn {
  const client = useTRPCClient();
  const [step, setStep] = useState<Step>({ kind: "server" });
  const [busy, setBusy] = useState<SignIn["busy"]>(first && "server");
  const [error, setError] = useState<unknown>();
  const running = useRef<AbortController>(undefined);

  const cancel = useCallback((): void => {
    running.current?.abort();
    setBusy(undefined);
    setError(undefined);
  }, []);

  const start = useCallback((what: SignIn["busy"], call: (signal: AbortSignal) => Promise<void>): void => {
    running.current?.abort();
    running.current = new AbortController();
    const { signal } = running.current;
    setBusy(what);
    setError(undefined);
    call(signal)
      .catch((thrown: unknown) => signal.aborted || setError(thrown))
      .finally(() => signal.aborted || setBusy(undefined));
  }, []);

  const reach = useCallback(
    (target: Target): void =>
      start("server", async (signal) => {
        const options = await client.account.options.mutate(target, { signal });
        const confirmed = { ...target, fingerprint: options.fingerprint, category: options.category?.id };
        setStep({ kind: "account", target: confirmed, options });
      }),
    [client, start],
  );

  const [opening] = useState(first);
  useEffect(() => {
    if (opening) reach(opening);
    return () => running.current?.abort();
  }, [opening, reach]);

  const attempt = (how: Attempt): void => {
    if (step.kind !== "account") return;
    start(how.method, (signal) => client.account.signIn.mutate({ ...step.target, ...how }, { signal }).then(onDone));
  };
  const changeServer = (): void => {
    cancel();
    setStep({ kind: "server" });
  };
  return { step, busy, error, reach, attempt, cancel, changeServer };
}
