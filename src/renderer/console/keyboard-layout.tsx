import { type ReactNode, useState } from "react";
import { defaultKeyboardLayout, KEYBOARD_LAYOUTS, type KeyboardLayout } from "../../common/rdp";
import { Select } from "../components";
import { useLabels, useLanguage } from "../i18n";
import { useChangePreferences, usePreferences } from "../preferences/use-preferences";
import styles from "./console.module.css";

export function useKeyboardLayout(): KeyboardLayout {
  const language = useLanguage();
  // The default is fixed at the first render, so that a change of language does not reconnect an open console.
  const [defaultLayout] = useState(() => defaultKeyboardLayout(language));
  return usePreferences().rdpKeyboardLayout ?? defaultLayout;
}

/** The choice of the guest's keyboard layout. RDP sets it on connecting, so a change reconnects. */
export function KeyboardLayoutSelect({ layout }: { layout: KeyboardLayout }): ReactNode {
  const t = useLabels("console");
  const changePreferences = useChangePreferences();
  return (
    <div className={styles.layout}>
      <Select
        aria-label={t("keyboardLayout")}
        title={t("keyboardLayout")}
        options={KEYBOARD_LAYOUTS.map((value) => ({ value, label: t(value) }))}
        value={layout}
        onChange={(rdpKeyboardLayout) => changePreferences({ rdpKeyboardLayout })}
      />
    </div>
  );
}
