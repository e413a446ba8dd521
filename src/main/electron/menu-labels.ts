import ca from "../../common/messages/ca/menus.json";
import { labels } from "../../common/messages/en/menus";
import es from "../../common/messages/es/menus.json";
import { type Language, systemLanguage } from "../../common/messages/languages";
import type { Preferences } from "../backend/preferences";

/** The labels that the operating system draws: menus, the tray and native dialogs. */
export type MenuLabels = Readonly<Record<keyof typeof labels.menus, string>>;

const BY_LANGUAGE: Record<Language, MenuLabels> = { en: labels.menus, ca: ca.labels.menus, es: es.labels.menus };

export function menuLabelsFor(preference: Preferences["language"], systemLanguages: string[]): MenuLabels {
  return BY_LANGUAGE[preference === "system" ? systemLanguage(systemLanguages) : preference];
}
