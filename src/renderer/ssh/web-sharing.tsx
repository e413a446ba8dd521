import { useQuery, useQueryClient } from "@tanstack/react-query";
import { type FormEvent, type ReactNode, useRef } from "react";
import type { Outputs } from "../../main/backend/contract";
import { useTRPC, useTRPCClient } from "../api/trpc";
import { Button, ErrorBanner, Loaded, Stack, Switch, useDialogMutation, useFormValues } from "../components";
import { useLabels } from "../i18n";
import { CustomDomainsSection } from "./custom-domains";
import { AddressRow, PortField } from "./port-parts";
import styles from "./ports.module.css";

type Share = Outputs["ssh"]["share"]["read"];

export function WebSharingSection({ desktopId }: { desktopId: string }): ReactNode {
  const read = useQuery(useTRPC().ssh.share.read.queryOptions({ desktopId }, { gcTime: 0 }));
  return (
    <div className={styles.sharing}>
      <Loaded query={read}>{(share) => <SharingForm share={share} reload={read.refetch} />}</Loaded>
    </div>
  );
}

/** The ports come before the switch, so that it publishes the ones that the user chose. */
function SharingForm({ share, reload }: { share: Share; reload: () => Promise<unknown> }): ReactNode {
  const t = useLabels("ssh");
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const form = useRef<HTMLFormElement>(null);
  const onSuccess = (): Promise<unknown> =>
    Promise.all([reload(), queryClient.invalidateQueries(trpc.desktops.publicIds.pathFilter())]);
  const change = useDialogMutation(useTRPCClient().ssh.share.change.mutate, { onSuccess });
  const { values, field } = useFormValues({ http: String(share.httpPort), https: String(share.httpsPort) });
  const ports = { httpPort: Number(values.http), httpsPort: Number(values.https) };
  const desktopId = share.desktop.id;
  const setEnabled = (enabled: boolean): void => {
    if (change.isPending || (enabled && !form.current?.reportValidity())) return;
    change.mutate({ desktopId, enabled, ...(enabled && ports) });
  };
  const savePorts = (event: FormEvent): void => {
    event.preventDefault();
    if (share.enabled) setEnabled(true);
  };
  return (
    <Stack gap={10}>
      <h3>{t("publicAddress")}</h3>
      <form ref={form} className={styles.form} onSubmit={savePorts}>
        <PortField label={t("httpPort")} required {...field("http")} />
        <PortField label={t("httpsPort")} required {...field("https")} />
        {share.enabled && (
          <Button type="submit" disabled={ports.httpPort === share.httpPort && ports.httpsPort === share.httpsPort}>
            {t("savePorts")}
          </Button>
        )}
      </form>
      <Switch
        label={t("share")}
        hint={t("shareHint")}
        value={change.isPending ? change.variables.enabled : share.enabled}
        onChange={setEnabled}
      />
      {share.enabled && (
        <ul className={styles.addresses}>
          <AddressRow port={share.httpPort} url={share.httpUrl} />
          <AddressRow port={share.httpsPort} url={share.url} />
        </ul>
      )}
      <ErrorBanner error={change.error} />
      {share.enabled && <CustomDomainsSection desktopId={desktopId} />}
    </Stack>
  );
}
