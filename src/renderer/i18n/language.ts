import { createContext, useCallback, useContext } from "react";
import type { ErrorData } from "../../common/errors";
import type { ParamsArgument } from "../../common/messages/format";
import type { Language } from "../../common/messages/languages";
import type { Message } from "../../common/messages/message";
import {
  type ErrorDisplayText,
  type LabelGroup,
  type Labels,
  translateError,
  translateLabel,
  translateMessage,
} from "./translate";

export const LanguageContext = createContext<Language>("en");

export type LabelKey<Group extends LabelGroup> = keyof Labels[Group] & string;

export type Translate<Group extends LabelGroup> = <Key extends LabelKey<Group>>(
  key: Key,
  ...params: ParamsArgument<Labels[Group][Key]>
) => string;

export function useLanguage(): Language {
  return useContext(LanguageContext);
}

/** Returns the function that translates the labels of one group. */
export function useLabels<Group extends LabelGroup>(group: Group): Translate<Group> {
  const language = useLanguage();
  return useCallback((key, ...[params]) => translateLabel(language, group, key, params), [group, language]);
}

/** Returns the function that translates a service's message. Plain text, such as a name, passes through. */
export function useMessage(): (message: Message | string) => string {
  const language = useLanguage();
  return useCallback(
    (message) => (typeof message === "string" ? message : translateMessage(language, message)),
    [language],
  );
}

export function useErrorText(): (error: ErrorData) => ErrorDisplayText {
  const language = useLanguage();
  return useCallback((error) => translateError(language, error), [language]);
}
