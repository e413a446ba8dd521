import { Printer } from "lucide-react";
import type { ReactNode } from "react";
import { createPortal } from "react-dom";
import type { PasswordSlip } from "../../common/users";
import { Button, Dialog } from "../components";
import { useFormats, useLabels } from "../i18n";
import { useAccount } from "../layout";
import styles from "./users.module.css";

interface SlipsDialogProps {
  title: string;
  description?: string;
  slips: PasswordSlip[];
  categoryName: string;
  onClose: () => void;
  children: ReactNode;
}

/** A dialog with a button that prints slips. While it is open, the slips are all that the page prints. */
export function SlipsDialog({ slips, categoryName, children, ...dialog }: SlipsDialogProps): ReactNode {
  const t = useLabels("users");
  const { compare } = useFormats();
  const { server } = useAccount();
  // Each teacher gets one run of slips, in the order of the file.
  const byGroup = [...slips].sort((a, b) => compare(a.group, b.group));
  const footer = (
    <>
      <Button onClick={dialog.onClose}>{t("close")}</Button>
      {slips.length > 0 && (
        <Button variant="primary" icon={Printer} onClick={() => print()}>
          {t("printSlips", { count: slips.length })}
        </Button>
      )}
    </>
  );
  const printed = (
    <div className={styles.slips}>
      {byGroup.map(({ username, name, group, password }) => (
        <article key={username} className={styles.slip}>
          <h2>
            {name} · {group}
          </h2>
          <dl>
            <dt>{t("server")}</dt>
            <dd>{server}</dd>
            <dt>{t("category")}</dt>
            <dd>{categoryName}</dd>
            <dt>{t("username")}</dt>
            <dd>
              <code>{username}</code>
            </dd>
            <dt>{t("password")}</dt>
            <dd>
              <code>{password}</code>
            </dd>
          </dl>
        </article>
      ))}
    </div>
  );
  return (
    <Dialog {...dialog} footer={footer}>
      {children}
      {createPortal(printed, document.body)}
    </Dialog>
  );
}
