import { Eye, EyeOff } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Banner, Columns, Field, IconButton, Input, SelectField, TextField } from "../components";
import { useLabels } from "../i18n";
import { type Defaults, type SeedSource, type StepProps, seedWayOf, seedWays } from "./draft";
import styles from "./seed-step.module.css";
import { HTTPS_ADDRESS } from "./system-step";

export function SeedStep({ defaults, ...props }: StepProps & { defaults: Defaults }): ReactNode {
  const t = useLabels("templateWizard");
  const { draft, bind } = props;
  const ways = seedWays(draft.system);
  const way = seedWayOf(draft);
  return (
    <>
      {ways.length === 1 ? (
        <Banner>{t("workstationHint")}</Banner>
      ) : (
        <SelectField<SeedSource>
          label={t("whoAnswers")}
          hint={t(`${way}Hint`)}
          {...bind("seedWay")}
          value={way}
          options={ways.map((value) => ({ value, label: t(value) }))}
        />
      )}
      {way === "address" && <TextField label={t("seedUrl")} {...HTTPS_ADDRESS} {...bind("seedUrl")} />}
      <Columns>
        {way === "form" && <TextField label={t("hostname")} placeholder="aula" required {...bind("hostname")} />}
        <GuestAccount {...props} isNew={way === "form"} />
      </Columns>
      {way === "form" && <SeedFields {...props} hasToken={defaults.hasToken} />}
    </>
  );
}

/** `isNew`: the seed will make this account. Otherwise it is only recorded, for SSH. */
function GuestAccount({ draft, bind, isNew }: StepProps & { isNew: boolean }): ReactNode {
  const t = useLabels("templateWizard");
  const [shown, setShown] = useState(false);
  const required = isNew || draft.username !== "" || draft.password !== "";
  return (
    <>
      <TextField
        label={t("username")}
        hint={t(isNew ? "administrator" : "sameAccount")}
        autoComplete="off"
        autoCapitalize="off"
        required={required}
        {...bind("username")}
      />
      <Field label={t("password")} hint={isNew ? t("passwordHint") : undefined} value={draft.password}>
        {(control) => (
          <div className={styles.password}>
            <Input
              {...control}
              type={shown ? "text" : "password"}
              autoComplete="new-password"
              required={required}
              {...bind("password")}
            />
            <IconButton
              icon={shown ? EyeOff : Eye}
              label={t(shown ? "hide" : "reveal")}
              onClick={() => setShown(!shown)}
            />
          </div>
        )}
      </Field>
    </>
  );
}

function SeedFields({ draft, bind, hasToken }: StepProps & { hasToken: boolean }): ReactNode {
  const t = useLabels("templateWizard");
  const host = draft.server.trim().replace(/^\w+:\/\/|\/.*/g, "");
  return (
    <>
      <Columns>
        <TextField label={t("locale")} {...bind("locale")} />
        <TextField label={t("keyboard")} {...bind("keyboard")} />
        <TextField label={t("timezone")} {...bind("timezone")} />
      </Columns>
      <TextField label={t("sshKey")} placeholder="ssh-ed25519 AAAA…" {...bind("sshKey")} />
      <Columns>
        <TextField label={t("server")} required {...bind("server")} />
        <TextField
          label={t("token")}
          type="password"
          autoComplete="off"
          placeholder={hasToken ? t("tokenIsSet") : undefined}
          {...bind("token")}
        />
      </Columns>
      {host && <Banner tone="warning">{t("passwordGoesTo", { host })}</Banner>}
    </>
  );
}
