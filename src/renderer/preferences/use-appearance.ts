import { useLayoutEffect } from "react";
import { type Language, systemLanguage } from "../../common/messages/languages";
import type { Preferences } from "../../main/backend/contract";

/** Sets the theme and the language on the document, and returns the language. */
export function useAppearance({ theme = "system", language = "system" }: Partial<Preferences> = {}): Language {
  const resolved = language === "system" ? systemLanguage(navigator.languages) : language;
  useLayoutEffect(() => {
    document.documentElement.lang = resolved;
  }, [resolved]);
  useLayoutEffect(() => {
    const dark = matchMedia("(prefers-color-scheme: dark)");
    const apply = (): void => {
      document.documentElement.dataset.theme = theme === "system" ? (dark.matches ? "dark" : "light") : theme;
    };
    apply();
    dark.addEventListener("change", apply);
    return () => dark.removeEventListener("change", apply);
  }, [theme]);
  return resolved;
}
