import { type QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { createTRPCClient, type TRPCClient } from "@trpc/client";
import { createTRPCContext } from "@trpc/tanstack-react-query";
import { createContext, type ReactNode, useContext, useSyncExternalStore } from "react";
import type { RootRouter } from "../../main/backend/contract";
import { openChannel } from "./channel";
import { AppQueryClient } from "./query-client";
import { createTrpcLink } from "./trpc-link";

const { TRPCProvider, useTRPC, useTRPCClient } = createTRPCContext<RootRouter>();

export { useTRPC, useTRPCClient };

export type Client = TRPCClient<RootRouter>;

export interface BackendClient {
  client: Client;
  queryClient: QueryClient;
  isConnected: () => boolean;
  onConnectionChange: (listener: () => void) => () => void;
}

/** Creates the tRPC client and the query cache. Call it once, before the first render. */
export function createBackendClient(): BackendClient {
  const queryClient = new AppQueryClient({
    defaultOptions: {
      // Queries do not wait for the network, retry or refetch on focus: the main process retries and pushes changes.
      queries: { networkMode: "always", retry: false, refetchOnWindowFocus: false, staleTime: 30_000 },
      mutations: { networkMode: "always" },
    },
  });
  const changes = new EventTarget();
  let connected = true;
  const link = createTrpcLink(openChannel, (isConnected) => {
    connected = isConnected;
    changes.dispatchEvent(new Event("change"));
    // A query that is still pending was waiting for this connection, so its reply will be fresh.
    if (isConnected) void queryClient.invalidateQueries({ predicate: ({ state }) => state.status !== "pending" });
  });
  return {
    client: createTRPCClient<RootRouter>({ links: [link] }),
    queryClient,
    isConnected: () => connected,
    onConnectionChange: (listener) => {
      changes.addEventListener("change", listener);
      return () => changes.removeEventListener("change", listener);
    },
  };
}

const ConnectedContext = createContext(true);

export function BackendProvider({ api, children }: { api: BackendClient; children: ReactNode }): ReactNode {
  const connected = useSyncExternalStore(api.onConnectionChange, api.isConnected);
  return (
    <QueryClientProvider client={api.queryClient}>
      <TRPCProvider trpcClient={api.client} queryClient={api.queryClient}>
        <ConnectedContext value={connected}>{children}</ConnectedContext>
      </TRPCProvider>
    </QueryClientProvider>
  );
}

/** Whether the page is connected to the main process. It is not after `isard ui` stops, or without the token. */
export function useIsConnected(): boolean {
  return useContext(ConnectedContext);
}
