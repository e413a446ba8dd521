import { AppWindow, Server } from "lucide-react";
import { type FormEvent, type ReactNode, useState } from "react";
import { Button, Checkbox, ErrorBanner, SelectField, Spinner, TextField } from "../components";
import { useLabels } from "../i18n";
import { useAccountContext } from "./account-context";
import { OtherSignInMethods } from "./other-sign-in-methods";
import styles from "./sign-in.module.css";
import type { SignInChoices, SignInFlow, SignInServer } from "./use-sign-in";

interface AccountStepProps {
  target: SignInServer;
  options: SignInChoices;
  signIn: SignInFlow;
}

export function AccountStep({ target, options, signIn }: AccountStepProps): ReactNode {
  const t = useLabels("signIn");
  const [forget, setForget] = useState(!useAccountContext().view.remembered);
  const [username, setUsername] = useState("");
  const [password, setPassword] = useState("");
  const { host, category, providers } = options;
  const hasForm = providers.includes("form");
  const hasBrowser = providers.some((name) => name !== "form") || (category !== null && !hasForm);

  if (signIn.busy === "browser") {
    return (
      <div className={styles.waiting}>
        <Spinner />
        <p role="status">{t("waiting")}</p>
        <Button onClick={signIn.cancel}>{t("cancel")}</Button>
      </div>
    );
  }
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (signIn.busy) return;
    signIn.attempt({ method: "form", credentials: { username: username.trim(), password }, remember: !forget });
    // Clear the password, so that a second Enter does not use up another of the account's few attempts.
    setPassword("");
  };
  return (
    <form className={styles.form} onSubmit={submit}>
      <div className={styles.server}>
        <Server aria-hidden />
        <span>{host}</span>
        <Button variant="ghost" size="small" aria-label={t("changeServer")} onClick={signIn.changeServer}>
          {t("change")}
        </Button>
      </div>
      <CategoryField options={options} onChange={(chosen) => signIn.probeServer({ ...target, category: chosen })} />
      <Checkbox
        label={t("forget")}
        hint={t(forget ? "forgetEffect" : "forgetHint")}
        value={forget}
        onChange={setForget}
      />
      {hasBrowser && (
        <Button
          variant="primary"
          size="large"
          icon={AppWindow}
          onClick={() => signIn.attempt({ method: "browser", remember: !forget })}
        >
          {t("withSchoolAccount")}
        </Button>
      )}
      {hasBrowser && hasForm && <p className={styles.divider}>{t("orForm")}</p>}
      {hasForm && (
        <>
          <TextField
            label={t("username")}
            autoComplete="off"
            autoCapitalize="none"
            autoFocus={!hasBrowser}
            required
            value={username}
            onChange={setUsername}
          />
          <TextField
            label={t("password")}
            type="password"
            autoComplete="off"
            required
            value={password}
            onChange={setPassword}
          />
          <Button
            type="submit"
            variant={hasBrowser ? "secondary" : "primary"}
            size="large"
            busy={signIn.busy === "form"}
          >
            {t("signIn")}
          </Button>
        </>
      )}
      {hasBrowser && <OtherSignInMethods options={options} signIn={signIn} remember={!forget} />}
      <ErrorBanner error={signIn.error} />
      <p className={styles.note}>{t("oneSession")}</p>
    </form>
  );
}

function CategoryField({ options, onChange }: { options: SignInChoices; onChange: (id: string) => void }): ReactNode {
  const t = useLabels("signIn");
  const { category, categories } = options;
  const isHidden = category && !categories.some(({ id }) => id === category.id);
  const all = isHidden ? [category, ...categories] : categories;
  if (all.length < 2) return null;
  const choices = all.map(({ id, name }) => ({ value: id, label: name }));
  return (
    <SelectField
      label={t("category")}
      options={category ? choices : [{ value: "", label: t("chooseCategory"), disabled: true }, ...choices]}
      value={category?.id ?? ""}
      onChange={onChange}
    />
  );
}
