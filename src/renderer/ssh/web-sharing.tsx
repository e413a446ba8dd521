import { useMutation, useQuery } from "@tanstack/react-query";
import type { FormEvent, ReactNode } from "react";
import type { Outputs } from "../../main/backend/contract";
import { useTRPC } from "../api/trpc";
import { Button, ErrorBanner, Stack, Switch, useFormValues } from "../components";
import { useLabels } from "../i18n";
import { AddressRow, PortField } from "./port-parts";
import styles from "./ports.module.css";

type Share = Outputs["ssh"]["share"]["read"];
type SharedPorts = Pick<Share, "httpPort" | "httpsPort">;

export function WebSharingSection({ desktopId }: { desktopId: string }): ReactNode {
  const t = useLabels("ssh");
  const trpc = useTRPC().ssh.share;
  const read = useQuery(trpc.read.queryOptions({ desktopId }, { gcTime: 0 }));
  const change = useMutation(trpc.change.mutationOptions({ onSuccess: () => read.refetch() }));
  const share = read.data;
  return (
    <Stack gap={10} className={styles.sharing}>
      <Switch
        label={t("share")}
        hint={t("shareHint")}
        value={change.isPending ? change.variables.enabled : share?.enabled === true}
        disabled={!share}
        onChange={(enabled) => change.isPending || change.mutate({ desktopId, enabled })}
      />
      {share?.enabled && (
        <>
          <ul className={styles.addresses}>
            <AddressRow port={share.httpPort} url={share.httpUrl} />
            <AddressRow port={share.httpsPort} url={share.url} />
          </ul>
          <PortsForm saved={share} onSave={(ports) => change.mutate({ desktopId, enabled: true, ...ports })} />
        </>
      )}
      <ErrorBanner error={change.error ?? read.error} />
    </Stack>
  );
}

function PortsForm({ saved, onSave }: { saved: SharedPorts; onSave: (ports: SharedPorts) => void }): ReactNode {
  const t = useLabels("ssh");
  const { values, field } = useFormValues({ http: String(saved.httpPort), https: String(saved.httpsPort) });
  const ports = { httpPort: Number(values.http), httpsPort: Number(values.https) };
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    onSave(ports);
  };
  return (
    <form className={styles.form} onSubmit={submit}>
      <PortField label={t("httpPort")} required {...field("http")} />
      <PortField label={t("httpsPort")} required {...field("https")} />
      <Button type="submit" disabled={ports.httpPort === saved.httpPort && ports.httpsPort === saved.httpsPort}>
        {t("savePorts")}
      </Button>
    </form>
  );
}
