import { useMutation } from "@tanstack/react-query";
import { X } from "lucide-react";
import type { FormEvent, ReactNode } from "react";
import type { Named } from "../../main/backend/contract";
import { useTRPC, useTRPCClient } from "../api/trpc";
import { Button, Dialog, ErrorBanner, IconButton, Muted, Stack, useDialogMutation, useFormValues } from "../components";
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
  const { values, field, reset } = useFormValues({ guest: "", local: "" });
  const add = useDialogMutation(useTRPCClient().ssh.ports.add.mutate, { onSuccess: reset, isUndone: true });
  const remove = useMutation(trpc.remove.mutationOptions());
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (!add.isPending)
      add.mutate({ desktopId, guestPort: Number(values.guest), localPort: Number(values.local) || undefined });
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
        <PortField label={t("guestPort")} required {...field("guest")} />
        <PortField label={t("localPort")} placeholder={t("automatic")} {...field("local")} />
        <Button type="submit" variant="primary" busy={add.isPending}>
          {t("forward")}
        </Button>
      </form>
      <ErrorBanner error={add.error ?? remove.error} />
    </Stack>
  );
}
