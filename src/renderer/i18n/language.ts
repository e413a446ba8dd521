import { createContext, useCallback, useContext } from "react";
import { type Language, type Params, render, type Strings } from "./define-strings";

export const LanguageContext = createContext<Language>("en");

export type Translate<Key extends string> = (key: Key, params?: Params) => string;

export function useLanguage(): Language {
  return useContext(LanguageContext);
}

export function useStrings<Key extends string>(strings: Strings<Key>): Translate<Key> {
  const language = useLanguage();
  return useCallback((key, params) => render(strings[key][language], language, params), [strings, language]);
}
