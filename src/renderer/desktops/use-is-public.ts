import { useQuery } from "@tanstack/react-query";
import { useTRPC } from "../api/trpc";

/** Whether a desktop is shared at a public address. All the cards share one request, which the server's events repeat. */
export function useIsPublic(id: string): boolean {
  const options = { staleTime: Infinity, retryOnMount: false, select: (ids: string[]) => ids.includes(id) };
  return useQuery(useTRPC().desktops.publicIds.queryOptions(undefined, options)).data === true;
}
