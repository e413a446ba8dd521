import type { FormEvent, ReactNode } from "react";
import { Button, ErrorBanner, PathField, Stack, TextField, useFormValues } from "../components";
import { useLabels } from "../i18n";
import styles from "./sign-in.module.css";
import type { SignInFlow } from "./use-sign-in";

export function ServerStep({ suggestion, signIn }: { suggestion: string; signIn: SignInFlow }): ReactNode {
  const t = useLabels("signIn");
  const { values, field } = useFormValues({ url: suggestion, profile: "", caFile: "" });
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    const { url, profile, caFile } = values;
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
        {...field("url")}
      />
      <details className={styles.more}>
        <summary>{t("moreOptions")}</summary>
        <Stack>
          <TextField label={t("profileName")} hint={t("profileNameHint")} {...field("profile")} />
          <PathField label={t("caFile")} hint={t("caFileHint")} kinds={["file"]} {...field("caFile")} />
        </Stack>
      </details>
      <ErrorBanner error={signIn.error} />
      <Button type="submit" variant="primary" size="large" busy={signIn.busy === "server"}>
        {t("continue")}
      </Button>
    </form>
  );
}
