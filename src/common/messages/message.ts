import { messages } from "./english";
import { formatText, type Params, type ParamsArgument } from "./format";

export type MessageCode = Exclude<keyof typeof messages, "__proto__">;

/** A question, notice or progress step from a service. The CLI prints `text`; the window translates by `code`. */
export interface Message {
  code: MessageCode;
  params: Params;
  text: string;
}

export function msg<Code extends MessageCode>(
  code: Code,
  ...[params = {}]: ParamsArgument<(typeof messages)[Code]>
): Message {
  return { code, params, text: formatText(messages[code], params) };
}
