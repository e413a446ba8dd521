import { type FormEvent, type ReactNode, useState } from "react";
import { useTRPCClient } from "../api/trpc";
import { Button, ErrorBanner, Field, Input, Stack, TextField, useShowError } from "../design";
import { useAppInfo } from "../frame";
import { useStrings } from "../i18n";
import styles from "./sign-in.module.css";
import { signInStrings } from "./strings";
import type { SignIn } from "./use-sign-in";

export function ServerStep({ suggestion, signIn }: { suggestion: string; signIn: SignIn }): ReactNode {
  const t = useStrings(signInStrings);
  const [url, setUrl] = useState(suggestion);
  const [profile, setProfile] = useState("");
  const [caFile, setCaFile] = useState("");
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    signIn.reach({ url, profile: profile.trim() || undefined, caFile: caFile.trim() || undefined });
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
          <CaFileField value={caFile} onChange={setCaFile} />
        </Stack>
      </details>
      <ErrorBanner error={signIn.error} />
      <Button type="submit" variant="primary" size="large" busy={signIn.busy === "server"}>
        {t("continue")}
      </Button>
    </form>
  );
}

function CaFileField({ value, onChange }: { value: string; onChange: (path: string) => void }): ReactNode {
  const t = useStrings(signInStrings);
  const { isNative } = useAppInfo();
  const { app } = useTRPCClient();
  const showError = useShowError();
  const browse = (): void => {
    app.pickPaths.mutate({ kind: "file" }).then(([path]) => path && onChange(path), showError);
  };
  return (
    <Field label={t("caFile")} hint={t("caFileHint")} value={value}>
      {(control) => (
        <div className={styles.beside}>
          <Input {...control} value={value} onChange={onChange} />
          {isNative && <Button onClick={browse}>{t("browse")}</Button>}
        </div>
      )}
    </Field>
  );
}
