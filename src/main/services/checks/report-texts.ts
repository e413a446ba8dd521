import type { ErrorData } from "../../../common/errors";
import ca from "../../../common/messages/ca/checks.json";
import * as en from "../../../common/messages/en/checks";
import es from "../../../common/messages/es/checks.json";
import { formatText, type Params } from "../../../common/messages/format";
import type { Language } from "../../../common/messages/languages";

type Label = keyof typeof en.labels.checks;

interface Catalog {
  labels: { checks: Record<Label, string> };
  errors: Record<string, { cause: string }>;
}

const CATALOGS: Record<Language, Catalog> = { en, ca, es };

/** The texts of the HTML report, in one language. They are the window's own. */
export interface ReportTexts {
  label(key: Label, params?: Params): string;
  number(value: number): string;
  /** The cause of an error. One that is not about a check, such as a failed login, stays in English. */
  cause(error: ErrorData): string;
}

export function reportTexts(language: Language): ReportTexts {
  const { labels, errors } = CATALOGS[language];
  return {
    label: (key, params = {}) => formatText(labels.checks[key], params, language),
    number: (value) => value.toLocaleString(language, { useGrouping: false }),
    cause({ code, params, message }) {
      const text = errors[code]?.cause;
      return text ? formatText(text, params, language) : message;
    },
  };
}
