import { useCallback } from "react";
import type { ErrorData, Message } from "../../main/backend/contract";
import { errorTranslations, phraseTranslations } from "../translations";
import { render } from "./define-strings";
import { useLanguage } from "./language";

export interface ErrorDisplayText {
  cause: string;
  next: string;
}

/** Translates a phrase from the main process. Plain text, such as a name, passes through. */
export function useMessage(): (phrase: Message | string) => string {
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

export function useErrorText(): (error: ErrorData) => ErrorDisplayText {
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
