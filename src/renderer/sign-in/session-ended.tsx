import type { ReactNode } from "react";
import { Banner, Button } from "../components";
import { useLabels } from "../i18n";
import { useAccountContext } from "./account-context";

/** A banner that offers to sign in again. It waits for a click, since a new sign-in ends the user's other session. */
export function SessionEndedBanner(): ReactNode {
  const t = useLabels("signIn");
  const { view, openSignIn } = useAccountContext();
  if (view.state !== "ended") return null;
  const again = (
    <Button variant="primary" onClick={() => openSignIn("again")}>
      {t("signInAgain")}
    </Button>
  );
  return (
    <Banner tone="warning" title={t("endedTitle")} actions={again}>
      {t("endedWhy", { host: view.host })}
    </Banner>
  );
}
