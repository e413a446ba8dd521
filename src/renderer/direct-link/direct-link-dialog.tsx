import { useQuery, useQueryClient } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { Named, Outputs } from "../../main/backend/contract";
import { useTRPC, useTRPCClient } from "../api/trpc";
import {
  Banner,
  Button,
  CopyButton,
  Dialog,
  ErrorBanner,
  FlexRow,
  Input,
  Loaded,
  Switch,
  useDialogMutation,
} from "../components";
import { useLabels } from "../i18n";

type Change = "turnOn" | "turnOff" | "renew";

export function DirectLinkDialog({
  desktop: { id, name },
  onClose,
}: {
  desktop: Named;
  onClose: () => void;
}): ReactNode {
  const t = useLabels("directLink");
  const { directLinks } = useTRPCClient();
  const queryClient = useQueryClient();
  // `gcTime: 0` drops the link from the caches when the dialog closes, since it works as a password.
  const options = useTRPC().directLinks.read.queryOptions({ id }, { gcTime: 0, staleTime: 0 });
  const link = useQuery(options);
  const call = (action: Change, { signal }: { signal: AbortSignal }): Promise<Outputs["directLinks"]["read"]> =>
    directLinks[action].mutate({ id }, { signal });
  const change = useDialogMutation(call, {
    gcTime: 0,
    onSuccess: (changed) => queryClient.setQueryData(options.queryKey, changed),
  });
  const run = (action: Change): void => {
    if (!change.isPending) change.mutate(action);
  };
  return (
    <Dialog title={t("title", { name })} onClose={onClose}>
      <Banner tone="warning">{t("warning")}</Banner>
      <Loaded query={link}>
        {({ url }) => (
          <>
            <Switch label={t("enabled")} value={url !== null} onChange={(on) => run(on ? "turnOn" : "turnOff")} />
            {url !== null && (
              <>
                <div style={{ display: "flex", gap: 8, alignItems: "center" }}>
                  <Input
                    readOnly
                    aria-label={t("menu")}
                    value={url}
                    onChange={() => {}}
                    onFocus={({ target }) => target.select()}
                  />
                  <CopyButton text={url} what={t("link")} />
                </div>
                <FlexRow>
                  <Button onClick={() => run("renew")}>{t("renew")}</Button>
                </FlexRow>
              </>
            )}
          </>
        )}
      </Loaded>
      <ErrorBanner error={change.error} />
    </Dialog>
  );
}
