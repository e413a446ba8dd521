import { phraseTexts } from "./areas";
import { fill, type Params, type ParamsArgument } from "./catalog";

export type PhraseCode = keyof typeof phraseTexts;

/** Words for a person. The CLI prints `text`; the app translates by `code`. */
export interface Phrase {
  code: PhraseCode;
  params: Params;
  text: string;
}

export function phrase<Code extends PhraseCode>(
  code: Code,
  ...[params = {}]: ParamsArgument<(typeof phraseTexts)[Code]>
): Phrase {
  return { code, params, text: fill(phraseTexts[code], params) };
}
