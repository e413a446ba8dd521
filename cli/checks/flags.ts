import { LANGUAGES } from "../../src/common/messages/languages";
import type { FlagDefinition } from "../definition";

export const reportLanguageFlag = {
  value: "code",
  help: "The HTML report's language",
  choices: LANGUAGES,
} as const satisfies FlagDefinition;
