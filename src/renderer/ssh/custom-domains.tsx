import { useQuery, useQueryClient } from "@tanstack/react-query";
import { X } from "lucide-react";
import { type FormEvent, type ReactNode, useState } from "react";
import { useTRPC, useTRPCClient } from "../api/trpc";
import { Button, ErrorBanner, IconButton, Muted, Spacer, Stack, TextField, useDialogMutation } from "../components";
import { useLabels } from "../i18n";
import styles from "./ports.module.css";

/** The custom domains of a shared desktop. It shows nothing to a user who may not set any. */
export function CustomDomainsSection({ desktopId: id }: { desktopId: string }): ReactNode {
  const t = useLabels("bastionSettings");
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const read = useQuery(trpc.bastion.domains.queryOptions({ id }, { gcTime: 0 }));
  const [typed, setTyped] = useState("");
  const change = useDialogMutation(useTRPCClient().bastion.changeDomains.mutate, {
    async onSuccess(_, { add }) {
      if (add) setTyped("");
      // The first domain is also the desktop's public address.
      await Promise.all([read.refetch(), queryClient.invalidateQueries(trpc.ssh.share.pathFilter())]);
    },
  });
  if (!read.data?.allowed) return <ErrorBanner error={read.error} />;
  const { domains, cname } = read.data;
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (!change.isPending) change.mutate({ id, add: [typed] });
  };
  return (
    <Stack gap={10}>
      <h3>{t("domains")}</h3>
      <Muted>{t("cnameHint", { cname })}</Muted>
      {domains.length > 0 && (
        <ul className={styles.addresses}>
          {domains.map((domain) => (
            <li key={domain} className={styles.address}>
              {domain}
              <Spacer />
              <IconButton
                size="small"
                icon={X}
                label={t("removeDomain", { domain })}
                disabled={change.isPending}
                onClick={() => change.mutate({ id, remove: [domain] })}
              />
            </li>
          ))}
        </ul>
      )}
      <form className={styles.form} onSubmit={submit}>
        <TextField label={t("domain")} required placeholder="www.example.org" value={typed} onChange={setTyped} />
        <Button type="submit" busy={change.isPending}>
          {t("addDomain")}
        </Button>
      </form>
      <ErrorBanner error={change.error} />
    </Stack>
  );
}
