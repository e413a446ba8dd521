import { phraseTexts } from "./areas";
import { fill, type Params, type ParamsArgument } from "./catalog";

export type MessageCode = keyof typeof phraseTexts;

/** Words for a person. The CLI prints `text`; the app translates by `code`. */
export interface Message {
  code: MessageCode;
  params: Params;
  text: string;
}

export function msg<Code extends MessageCode>(
  code: Code,
  ...[params = {}]: ParamsArgument<(typeof phraseTexts)[Code]>
): Message {
  return { code, params, text: fill(phraseTexts[code], params) };
}
