import { useMutation } from "@tanstack/react-query";
import { useTRPC } from "../api/trpc";
import { useShowError } from "../components";
import { useLabels } from "../i18n";

/** Switches between the demo and the user's own servers. The page reloads, since every service is replaced. */
export function useSetDemo(): { setDemo: (demo: boolean) => void; isPending: boolean } {
  const { mutate, isPending } = useMutation(
    useTRPC().app.setDemo.mutationOptions({
      onSuccess: () => location.reload(),
      onError: useShowError(useLabels("settings")("demo")),
    }),
  );
  return { setDemo: (demo) => mutate({ demo }), isPending };
}
