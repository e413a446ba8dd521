import type { ReactNode } from "react";
import type { Outputs } from "../../main/backend/contract";
import { useTRPCClient } from "../api/trpc";
import { Button, Dialog, FlexRow, Section, useOpenDialog, useShowErrorAbout, useToast } from "../components";
import { useLabels, useMessage } from "../i18n";
import styles from "./vpn.module.css";

type Saved = NonNullable<Outputs["accountSettings"]["saveVpnConfig"]>;

export function VpnSettings(): ReactNode {
  const t = useLabels("vpn");
  const { accountSettings } = useTRPCClient();
  const openDialog = useOpenDialog();
  const toast = useToast();
  const showErrorAbout = useShowErrorAbout();
  const save = (): Promise<void> =>
    accountSettings.saveVpnConfig.mutate().then(
      (saved) => {
        if (saved) openDialog((close) => <ImportDialog saved={saved} onClose={close} />);
      },
      showErrorAbout(t("title")),
    );
  const reset = (): Promise<void> =>
    accountSettings.resetVpn
      .mutate()
      .then(
        () => void toast({ tone: "success", title: t("renewed"), body: t("renewedNext") }),
        showErrorAbout(t("title")),
      );
  return (
    <Section title={t("title")} description={t("hint")}>
      <FlexRow>
        <Button onClick={save}>{t("save")}</Button>
        <Button onClick={reset}>{t("renew")}</Button>
      </FlexRow>
    </Section>
  );
}

function ImportDialog({ saved, onClose }: { saved: Saved; onClose: () => void }): ReactNode {
  const t = useLabels("vpn");
  const text = useMessage();
  return (
    <Dialog title={t("saved")} description={saved.path} wide onClose={onClose}>
      {saved.instructions.map((message) => {
        const [sentence, command] = text(message).split("\n");
        return (
          <p key={message.code}>
            {sentence}
            {command && <code className={styles.command}>{command.trim()}</code>}
          </p>
        );
      })}
    </Dialog>
  );
}
