import { useMutation } from "@tanstack/react-query";
import { X } from "lucide-react";
import { type FormEvent, type ReactNode, useState } from "react";
import type { Named } from "../../main/backend/contract";
import { useTRPC } from "../api/trpc";
import { Button, Dialog, ErrorBanner, IconButton, Muted, Stack } from "../components";
import { useLabels } from "../i18n";
import { AddressRow, PortField } from "./port-parts";
import styles from "./ports.module.css";
import { useOpenPorts } from "./use-open-ports";
import { WebSharingSection } from "./web-sharing";

export function PortsDialog({ desktop, onClose }: { desktop: Named; onClose: () => void }): ReactNode {
  const t = useLabels("ssh");
  return (
    <Dialog wide title={t("portsOf", { name: desktop.name })} onClose={onClose}>
      <ForwardedPorts desktopId={desktop.id} />
      <WebSharingSection desktopId={desktop.id} />
    </Dialog>
  );
}

function ForwardedPorts({ desktopId }: { desktopId: string }): ReactNode {
  const t = useLabels("ssh");
  const trpc = useTRPC().ssh.ports;
  const ports = useOpenPorts(desktopId);
  const [guest, setGuest] = useState("");
  const [local, setLocal] = useState("");
  const clear = (): void => {
    setGuest("");
    setLocal("");
  };
  const add = useMutation(trpc.add.mutationOptions({ onSuccess: clear }));
  const remove = useMutation(trpc.remove.mutationOptions());
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (!add.isPending) add.mutate({ desktopId, guestPort: Number(guest), localPort: Number(local) || undefined });
  };
  return (
    <Stack gap={10}>
      <h3>{t("forwarded")}</h3>
      {ports.length === 0 ? (
        <Muted>{t("noneForwarded")}</Muted>
      ) : (
        <ul className={styles.addresses}>
          {ports.map(({ localPort, guestPort }) => (
            <AddressRow key={localPort} port={guestPort} url={`http://127.0.0.1:${localPort}`}>
              <IconButton
                size="small"
                icon={X}
                label={t("stopForwarding", { port: String(guestPort) })}
                onClick={() => remove.mutate({ localPort })}
              />
            </AddressRow>
          ))}
        </ul>
      )}
      <form className={styles.form} onSubmit={submit}>
        <PortField label={t("guestPort")} required value={guest} onChange={setGuest} />
        <PortField label={t("localPort")} placeholder={t("automatic")} value={local} onChange={setLocal} />
        <Button type="submit" variant="primary" busy={add.isPending}>
          {t("forward")}
        </Button>
      </form>
      <ErrorBanner error={add.error ?? remove.error} />
    </Stack>
  );
}
