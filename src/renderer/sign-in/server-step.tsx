import { type FormEvent, type ReactNode, useState } from "react";
import { Button, ErrorBanner, PathField, Stack, TextField } from "../components";
import { useLabels } from "../i18n";
import styles from "./sign-in.module.css";
import type { SignInFlow } from "./use-sign-in";

export function ServerStep({ suggestion, signIn }: { suggestion: string; signIn: SignInFlow }): ReactNode {
  const t = useLabels("signIn");
  const [url, setUrl] = useState(suggestion);
  const [profile, setProfile] = useState("");
  const [caFile, setCaFile] = useState("");
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    signIn.probeServer({ url, profile: profile.trim() || undefined, caFile: caFile.trim() || undefined });
  };
  return (
    <form className={styles.form} onSubmit={submit}>
      <TextField
        label={t("server")}
        hint={t("serverHint")}
        inputMode="url"
        autoCapitalize="none"
        autoFocus
        required
        value={url}
        onChange={setUrl}
      />
      <details className={styles.more}>
        <summary>{t("moreOptions")}</summary>
        <Stack>
          <TextField label={t("profileName")} hint={t("profileNameHint")} value={profile} onChange={setProfile} />
          <PathField label={t("caFile")} hint={t("caFileHint")} kinds={["file"]} value={caFile} onChange={setCaFile} />
        </Stack>
      </details>
      <ErrorBanner error={signIn.error} />
      <Button type="submit" variant="primary" size="large" busy={signIn.busy === "server"}>
        {t("continue")}
      </Button>
    </form>
  );
}
