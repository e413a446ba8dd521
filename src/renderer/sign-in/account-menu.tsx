import { ChevronsUpDown, LogOut, Plus } from "lucide-react";
import { VisuallyHidden } from "radix-ui";
import type { ReactNode } from "react";
import { useAppInfo } from "../api/app-info";
import { Menu, type MenuItem } from "../components";
import { useLabels } from "../i18n";
import { useSetDemo } from "../layout";
import { useAccountActions, useAccountContext } from "./account-context";
import { useProfileItems } from "./profile-items";
import styles from "./sign-in.module.css";

export function AccountMenu(): ReactNode {
  const t = useLabels("signIn");
  const { view, openSignIn } = useAccountContext();
  const { isDemo } = useAppInfo();
  const { setDemo } = useSetDemo();
  const { signOut } = useAccountActions();
  const profiles = useProfileItems();
  const name = view.user?.name ?? "";
  const add: MenuItem = isDemo
    ? { id: "add", label: t("addRealServer"), icon: Plus, run: () => setDemo(false) }
    : { id: "add", label: t("addServer"), icon: Plus, run: () => openSignIn("another") };
  // Sign out is hidden in the demo, whose password is not shown, and with ISARD_TOKEN, which would sign in again.
  const canSignOut = !isDemo && view.credential !== "environment";
  const signOutItems: MenuItem[] = canSignOut ? [{ id: "leave", label: t("signOut"), icon: LogOut, run: signOut }] : [];
  return (
    <Menu
      side="top"
      align="start"
      groups={[isDemo ? [] : profiles, [add], signOutItems]}
      trigger={
        <button type="button" className={styles.account}>
          <VisuallyHidden.Root>{t("account")}:</VisuallyHidden.Root>
          <span className={styles.avatar} aria-hidden>
            {[...name][0]?.toUpperCase()}
          </span>
          <span className={styles.who}>
            <span>{name}</span>
            <small>{view.host}</small>
          </span>
          <ChevronsUpDown aria-hidden />
        </button>
      }
    />
  );
}
