export type { Language } from "../../common/messages/languages";
export { type Formats, useFormats } from "./formats";
export {
  type LabelKey,
  LanguageContext,
  type Translate,
  useErrorText,
  useLabels,
  useLanguage,
  useMessage,
} from "./language";
export { type ErrorDisplayText, isLabel, type LabelGroup, translateLabel } from "./translate";
