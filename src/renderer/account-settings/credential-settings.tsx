import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useEffect } from "react";
import { useTRPC, useTRPCClient } from "../api/trpc";
import {
  Button,
  DescriptionList,
  FlexRow,
  Loaded,
  Section,
  useOpenDialog,
  useShowError,
  useToast,
} from "../components";
import { useFormats, useLabels } from "../i18n";
import { useCan } from "../layout";
import { useAccountContext } from "../sign-in/account-context";
import { EmailDialog } from "./email-dialog";
import { PasswordDialog } from "./password-dialog";

/** The user's password, e-mail address and API key on the server. */
export function CredentialSettings(): ReactNode {
  const t = useLabels("accountSettings");
  const can = useCan();
  const formats = useFormats();
  const toast = useToast();
  const openDialog = useOpenDialog();
  const showKeyError = useShowError(t("apiKey"));
  const { accountSettings } = useTRPC();
  const client = useTRPCClient().accountSettings;
  const details = useQuery(accountSettings.details.queryOptions());
  const key = useQuery({ ...accountSettings.apiKeyStatus.queryOptions(), enabled: can("create-api-key") });
  const isKeyInUse = useAccountContext().view.credential === "api-key";
  const { refetch } = key;
  // The switch under Account makes a key while this section is shown.
  useEffect(() => {
    if (isKeyInUse) void refetch();
  }, [isKeyInUse, refetch]);

  const deleteKey = (): Promise<void> =>
    client.deleteApiKey.mutate().then(({ worksUntil }) => {
      const body = worksUntil ? t("keyWorksUntil", { time: formats.when(worksUntil) }) : undefined;
      toast({ tone: "success", title: t("keyDeleted"), body });
      void key.refetch();
    }, showKeyError);
  const expiresAt = key.data?.expiresAt;
  const keyText = expiresAt ? t("keyExpires", { time: formats.when(expiresAt) }) : key.data && t("noKey");
  return (
    <Section title={t("title")}>
      <Loaded query={details}>
        {(user) => (
          <>
            <DescriptionList
              items={[
                [t("email"), user.email],
                [t("apiKey"), keyText],
              ]}
            />
            <FlexRow>
              {can("change-password", user) && (
                <Button onClick={() => openDialog((close) => <PasswordDialog onClose={close} />)}>
                  {t("changePassword")}…
                </Button>
              )}
              {can("change-email", user) && (
                <Button onClick={() => openDialog((close) => <EmailDialog current={user.email} onClose={close} />)}>
                  {t("changeEmail")}…
                </Button>
              )}
              {key.data?.exists && <Button onClick={deleteKey}>{t("deleteKey")}…</Button>}
            </FlexRow>
          </>
        )}
      </Loaded>
    </Section>
  );
}
