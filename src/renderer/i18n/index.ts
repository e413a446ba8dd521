export { defineStrings, type Language } from "./define-strings";
export { type Formats, useFormats } from "./formats";
export { LanguageContext, type Translate, useLanguage, useStrings } from "./language";
export { type ErrorDisplayText, useErrorText, useMessage } from "./messages";
