import { IsardError } from "../../../common/errors";
import type { Phrase } from "../../../common/messages/message";
import type { Work } from "./operation-context";

/** Work that destroys something. */
export interface Consent extends Work {
  /** The person has agreed already, as with `--yes`. */
  confirmed?: boolean;
}

export interface Warning {
  /** Names the thing and the server. */
  question: Phrase;
  /** What will really happen. Told even when nobody is asked. */
  details?: Phrase[];
  /** Only for what can be undone. */
  defaultsToYes?: boolean;
}

export async function obtainConsent(warning: Warning, { confirmed, person }: Consent): Promise<void> {
  const { question, details = [], defaultsToYes = false } = warning;
  if (confirmed) {
    for (const detail of details) person?.tell(detail);
    return;
  }
  if (!person?.canAsk) throw new IsardError("consent-needed");
  const agreed = await person.confirm(question, { default: defaultsToYes, details, destructive: true });
  if (!agreed) throw new IsardError("declined");
}
