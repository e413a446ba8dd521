import { useSubscription } from "@trpc/tanstack-react-query";
import { useTRPC } from "../api/trpc";

export function useOpenPorts(desktopId: string): { localPort: number; guestPort: number }[] {
  const ports = useSubscription(useTRPC().ssh.ports.watch.subscriptionOptions()).data ?? [];
  return ports.filter((port) => port.desktopId === desktopId);
}
