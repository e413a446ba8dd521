import type { MenuItem } from "../components";
import { useLabels } from "../i18n";
import { useAccountActions, useAccountContext } from "./account-context";

/** Returns a menu item for each saved profile, which switches to it. */
export function useProfileItems(): MenuItem[] {
  const t = useLabels("signIn");
  const { view } = useAccountContext();
  const { switchProfile } = useAccountActions();
  return view.profiles.map(({ profile, host, state, user }) => ({
    id: `profile ${profile}`,
    label: profile,
    hint: `${state === "signed-in" && user ? user.name : t("signedOut")} · ${host}`,
    checked: profile === view.profile,
    run: () => switchProfile(profile),
  }));
}
