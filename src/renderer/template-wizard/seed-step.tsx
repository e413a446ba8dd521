import { Eye, EyeOff } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Banner, FieldColumns, FormField, IconButton, Input, SelectField, TextField } from "../components";
import { useLabels } from "../i18n";
import styles from "./seed-step.module.css";
import { HTTPS_ADDRESS } from "./system-step";
import { type SeedSource, seedSourceOf, seedSources, type WizardDefaults, type WizardStepProps } from "./values";

export function SeedStep({ defaults, ...props }: WizardStepProps & { defaults: WizardDefaults }): ReactNode {
  const t = useLabels("templateWizard");
  const { values, bind } = props;
  const sources = seedSources(values.system);
  const source = seedSourceOf(values);
  return (
    <>
      {sources.length === 1 ? (
        <Banner>{t("workstationHint")}</Banner>
      ) : (
        <SelectField<SeedSource>
          label={t("whoAnswers")}
          hint={t(`${source}Hint`)}
          {...bind("seedSource")}
          value={source}
          options={sources.map((value) => ({ value, label: t(value) }))}
        />
      )}
      {source === "address" && <TextField label={t("seedUrl")} {...HTTPS_ADDRESS} {...bind("seedUrl")} />}
      <FieldColumns>
        {source === "form" && <TextField label={t("hostname")} placeholder="aula" required {...bind("hostname")} />}
        <GuestAccount {...props} isNew={source === "form"} />
      </FieldColumns>
      {source === "form" && <SeedFields {...props} hasToken={defaults.hasToken} />}
    </>
  );
}

/** `isNew`: the seed will make this account. Otherwise it is only recorded, for SSH. */
function GuestAccount({ values, bind, isNew }: WizardStepProps & { isNew: boolean }): ReactNode {
  const t = useLabels("templateWizard");
  const [shown, setShown] = useState(false);
  const required = isNew || values.username !== "" || values.password !== "";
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
      <FormField label={t("password")} hint={isNew ? t("passwordHint") : undefined} value={values.password}>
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
      </FormField>
    </>
  );
}

function SeedFields({ values, bind, hasToken }: WizardStepProps & { hasToken: boolean }): ReactNode {
  const t = useLabels("templateWizard");
  const host = values.server.trim().replace(/^\w+:\/\/|\/.*/g, "");
  return (
    <>
      <FieldColumns>
        <TextField label={t("locale")} {...bind("locale")} />
        <TextField label={t("keyboard")} {...bind("keyboard")} />
        <TextField label={t("timezone")} {...bind("timezone")} />
      </FieldColumns>
      <TextField label={t("sshKey")} placeholder="ssh-ed25519 AAAA…" {...bind("sshKey")} />
      <FieldColumns>
        <TextField label={t("server")} required {...bind("server")} />
        <TextField
          label={t("token")}
          type="password"
          autoComplete="off"
          placeholder={hasToken ? t("tokenIsSet") : undefined}
          {...bind("token")}
        />
      </FieldColumns>
      {host && <Banner tone="warning">{t("passwordGoesTo", { host })}</Banner>}
    </>
  );
}
