// All that the renderer may import from the main process. Types only.
export type { ErrorData } from "../messages/error";
export type { Phrase } from "../messages/phrase";
export type { Translations } from "../messages/translations";
