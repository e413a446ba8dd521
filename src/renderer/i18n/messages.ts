import { useCallback } from "react";
import type { ErrorData, Phrase } from "../../main/backend/contract";
import { errorTranslations, phraseTranslations } from "../translations";
import { render } from "./define-strings";
import { useLanguage } from "./language";

export interface ErrorWords {
  cause: string;
  next: string;
}

/** Translates a phrase from the main process. Plain text, such as a name, passes through. */
export function usePhrase(): (phrase: Phrase | string) => string {
  const language = useLanguage();
  return useCallback(
    (phrase) => {
      if (typeof phrase === "string") return phrase;
      const translated = language === "en" ? undefined : phraseTranslations[phrase.code]?.[language];
      return translated ? render(translated, language, phrase.params) : phrase.text;
    },
    [language],
  );
}

export function useErrorWords(): (error: ErrorData) => ErrorWords {
  const language = useLanguage();
  return useCallback(
    ({ code, params, message, next }) => {
      const translated = language === "en" ? undefined : errorTranslations[code]?.[language];
      if (!translated) return { cause: message, next };
      return { cause: render(translated[0], language, params), next: render(translated[1], language, params) };
    },
    [language],
  );
}
