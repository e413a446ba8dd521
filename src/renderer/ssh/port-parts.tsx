import type { ComponentProps, ReactNode } from "react";
import { MAX_PORT } from "../../common/limits";
import { CopyButton, TextField } from "../components";
import { useLabels } from "../i18n";
import styles from "./ports.module.css";

export function PortField(props: ComponentProps<typeof TextField>): ReactNode {
  return <TextField type="number" min={1} max={MAX_PORT} {...props} />;
}

/** A port of the desktop, and the address that leads to it. */
export function AddressRow({ port, url, children }: { port: number; url: string; children?: ReactNode }): ReactNode {
  const t = useLabels("ssh");
  return (
    <li className={styles.address}>
      <span className={styles.port}>{t("port", { port: String(port) })}</span>
      <a className={styles.link} href={url} title={url} target="_blank" rel="noreferrer">
        {url}
      </a>
      <CopyButton text={url} what={t("address")} />
      {children}
    </li>
  );
}
