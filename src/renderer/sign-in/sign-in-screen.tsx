import { ArrowLeft, ChevronsUpDown, CircleHelp } from "lucide-react";
import type { ReactNode } from "react";
import { useAppInfo } from "../api/app-info";
import { Badge, Banner, Button, Logo, Menu } from "../components";
import { DoctorButton } from "../doctor/doctor-page";
import { openHelp } from "../help/open-help";
import { useLabels } from "../i18n";
import { useSetDemo } from "../layout";
import { UpdateBanner } from "../updates/update-banner";
import { useAccountContext } from "./account-context";
import { AccountStep } from "./account-step";
import { useProfileItems } from "./profile-items";
import { ServerStep } from "./server-step";
import styles from "./sign-in.module.css";
import { useSignIn } from "./use-sign-in";

interface SignInScreenProps {
  /** Leaves the server field empty, for adding another server. */
  startsEmpty: boolean;
  /** Returns to the signed-in UI. It is set only when there is one. */
  onLeave?: () => void;
}

export function SignInScreen({ startsEmpty, onLeave }: SignInScreenProps): ReactNode {
  const t = useLabels("signIn");
  const help = useLabels("help");
  const { name, isDemo } = useAppInfo();
  const { view } = useAccountContext();
  const { setDemo, isPending } = useSetDemo();
  const profiles = useProfileItems();
  const signIn = useSignIn(view.isChosen && !startsEmpty ? {} : undefined, onLeave);
  const { step } = signIn;
  return (
    <main className={styles.screen}>
      <UpdateBanner />
      <div className={styles.card}>
        <header className={styles.heading}>
          <Logo size={44} />
          <h1>{startsEmpty ? t("addServerTitle") : t("title", { name })}</h1>
          {isDemo && <Badge tone="warning">{t("demo")}</Badge>}
        </header>
        {view.state === "ended" && !startsEmpty && (
          <Banner tone="warning" title={t("endedTitle")}>
            {t("endedWhy", { host: view.host })}
          </Banner>
        )}
        {step.kind === "server" ? (
          <ServerStep suggestion={startsEmpty ? "" : view.host} signIn={signIn} />
        ) : (
          <AccountStep target={step.target} options={step.options} signIn={signIn} />
        )}
      </div>
      <footer className={styles.footer}>
        {onLeave && (
          <Button variant="ghost" icon={ArrowLeft} onClick={onLeave}>
            {t("back")}
          </Button>
        )}
        {!onLeave && profiles.some(({ checked }) => !checked) && (
          <Menu
            side="top"
            groups={[profiles]}
            trigger={
              <Button variant="ghost" icon={ChevronsUpDown}>
                {t("savedServers")}
              </Button>
            }
          />
        )}
        <Button variant="ghost" busy={isPending} onClick={() => setDemo(!isDemo)}>
          {t(isDemo ? "addRealServer" : "tryDemo")}
        </Button>
        <DoctorButton />
        <Button variant="ghost" icon={CircleHelp} onClick={openHelp}>
          {help("title")}
        </Button>
      </footer>
    </main>
  );
}
