export { type Formats, useFormats } from "./formats";
export {
  type LabelKey,
  LanguageContext,
  useErrorText,
  useLabels,
  useLanguage,
  useMessage,
} from "./language";
export { isLabel, type LabelGroup, translateLabel } from "./translate";
