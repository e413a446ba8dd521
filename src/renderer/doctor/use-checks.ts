import { type UseQueryResult, useMutation, useQuery } from "@tanstack/react-query";
import type { Outputs } from "../../main/backend/contract";
import { useAppInfo } from "../api/app-info";
import { useTRPC, useTRPCClient } from "../api/trpc";
import { useCopy, useShowError } from "../components";

export type DoctorCheckData = Outputs["doctor"]["examine"][number];

/** Runs the checks. The results are not cached, since old ones would mislead. */
export function useChecks(): UseQueryResult<DoctorCheckData[], unknown> {
  return useQuery(useTRPC().doctor.examine.queryOptions(undefined, { gcTime: 0, refetchOnWindowFocus: false }));
}

/** Copies the results and the log as a report. It is always in English, like the log. */
export function useCopyReport(checks: DoctorCheckData[]): { copy: () => void; isCopied: boolean } {
  const client = useTRPCClient();
  const copy = useCopy();
  const { name, version, platform, isNative } = useAppInfo();
  const { mutate, isSuccess } = useMutation({
    mutationFn: async () => {
      const heading = `${name} ${version}, ${platform}, ${isNative ? "app" : "browser"}`;
      const lines = checks.map(
        (check) => `${check.id}: ${check.status}. ${"error" in check ? check.error.message : check.detail.text}`,
      );
      await copy([heading, ...lines, "", await client.app.log.query()].join("\n"));
    },
    onError: useShowError(),
  });
  return { copy: () => mutate(), isCopied: isSuccess };
}

export function useShowLog(): () => void {
  const { mutate } = useMutation(useTRPC().app.showLog.mutationOptions({ onError: useShowError() }));
  return () => mutate();
}
