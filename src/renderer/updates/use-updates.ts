import { useMutation, useQuery } from "@tanstack/react-query";
import { useSubscription } from "@trpc/tanstack-react-query";
import type { Outputs, UpdateState } from "../../main/backend/contract";
import { useTRPC } from "../api/trpc";
import { useShowError } from "../components";

export function useUpdateState(): UpdateState | undefined {
  return useSubscription(useTRPC().updates.watch.subscriptionOptions()).data;
}

interface Action {
  run: () => void;
  isPending: boolean;
}

/** Returns an update action. Its result arrives through `useUpdateState`. */
export function useUpdateAction(name: "check" | "restart"): Action {
  const { mutate, isPending } = useMutation(useTRPC().updates[name].mutationOptions({ onError: useShowError() }));
  return { run: () => mutate(), isPending };
}

export function useCliInstall(): { status?: Outputs["updates"]["cliStatus"]; install: Action } {
  const { updates } = useTRPC();
  const { data: status, refetch } = useQuery(updates.cliStatus.queryOptions());
  const { mutate, isPending } = useMutation(
    updates.installCli.mutationOptions({ onSuccess: () => refetch(), onError: useShowError() }),
  );
  return { status, install: { run: () => mutate(), isPending } };
}
