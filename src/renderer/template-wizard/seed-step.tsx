import type { ReactNode } from "react";
import { Banner, FieldColumns, PasswordField, SelectField, TextField } from "../components";
import { useLabels } from "../i18n";

import { HTTPS_ADDRESS } from "./system-step";
import { type SeedSource, seedSourceOf, seedSources, type WizardDefaults, type WizardStepProps } from "./values";

export function SeedStep({ defaults, ...props }: WizardStepProps & { defaults: WizardDefaults }): ReactNode {
  const t = useLabels("templateWizard");
  const { values, field } = props;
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
          {...field("seedSource")}
          value={source}
          options={sources.map((value) => ({ value, label: t(value) }))}
        />
      )}
      {source === "address" && <TextField label={t("seedUrl")} {...HTTPS_ADDRESS} {...field("seedUrl")} />}
      {source === "address" && <Banner tone="warning">{t("mustPowerOff")}</Banner>}
      <FieldColumns>
        {source === "form" && <TextField label={t("hostname")} placeholder="aula" required {...field("hostname")} />}
        <GuestAccount {...props} isNew={source === "form"} />
      </FieldColumns>
      {source === "form" && <SeedFields {...props} hasToken={defaults.hasToken} />}
    </>
  );
}

/** Fields for the guest's account. With `isNew` the seed creates it; otherwise it is only stored, for SSH. */
function GuestAccount({ values, field, isNew }: WizardStepProps & { isNew: boolean }): ReactNode {
  const t = useLabels("templateWizard");

  const required = isNew || values.username !== "" || values.password !== "";
  return (
    <>
      <TextField
        label={t("username")}
        hint={t(isNew ? "administrator" : "sameAccount")}
        autoComplete="off"
        autoCapitalize="off"
        required={required}
        {...field("username")}
      />
      <PasswordField
        label={t("password")}
        hint={isNew ? t("passwordHint") : undefined}
        required={required}
        {...field("password")}
      />
    </>
  );
}

function SeedFields({ values, field, hasToken }: WizardStepProps & { hasToken: boolean }): ReactNode {
  const t = useLabels("templateWizard");
  const host = values.server.trim().replace(/^\w+:\/\/|\/.*/g, "");
  return (
    <>
      <FieldColumns>
        <TextField label={t("locale")} {...field("locale")} />
        <TextField label={t("keyboard")} {...field("keyboard")} />
        <TextField label={t("timezone")} {...field("timezone")} />
      </FieldColumns>
      <TextField label={t("sshKey")} placeholder="ssh-ed25519 AAAA…" {...field("sshKey")} />
      <FieldColumns>
        <TextField label={t("server")} required {...field("server")} />
        <TextField
          label={t("token")}
          type="password"
          autoComplete="off"
          placeholder={hasToken ? t("tokenIsSet") : undefined}
          {...field("token")}
        />
      </FieldColumns>
      {host && <Banner tone="warning">{t("passwordGoesTo", { host })}</Banner>}
    </>
  );
}
