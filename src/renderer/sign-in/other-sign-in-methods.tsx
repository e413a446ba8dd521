import { type ReactNode, useState } from "react";
import { Button, Stack, TextField } from "../components";
import { useLabels } from "../i18n";
import styles from "./sign-in.module.css";
import type { SignInChoices, SignInFlow } from "./use-sign-in";

interface OtherSignInMethodsProps {
  options: SignInChoices;
  signIn: SignInFlow;
  remember: boolean;
}

/** An installed browser and a pasted token, for identity providers that refuse the app's login window. */
export function OtherSignInMethods({ options, signIn, remember }: OtherSignInMethodsProps): ReactNode {
  const t = useLabels("signIn");
  const [isOpen, setIsOpen] = useState(false);
  const [token, setToken] = useState("");
  const submitToken = (): void => {
    if (!token || signIn.busy) return;
    signIn.attempt({ token, remember });
    setToken("");
  };
  return (
    <details className={styles.more} onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
      <summary>{t("otherMethods")}</summary>
      {isOpen && (
        <Stack>
          {options.hasLoginWindow && (
            <Button onClick={() => signIn.attempt({ method: "browser", installedBrowser: true, remember })}>
              {t("withInstalledBrowser")}
            </Button>
          )}
          <TextField
            label={t("token")}
            hint={t("tokenHint", { url: options.origin })}
            type="password"
            autoComplete="off"
            value={token}
            onChange={setToken}
            onKeyDown={(event) => {
              if (event.key !== "Enter") return;
              // Enter would otherwise submit the password form around this field.
              event.preventDefault();
              submitToken();
            }}
          />
          <Button busy={signIn.busy === "token"} disabled={!token && signIn.busy !== "token"} onClick={submitToken}>
            {t("useToken")}
          </Button>
        </Stack>
      )}
    </details>
  );
}
