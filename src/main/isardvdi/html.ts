import { Parser } from "htmlparser2";

export interface HtmlInput {
  name: string;
  type: string;
  value: string;
}

export interface HtmlForm {
  action: string;
  method: string;
  fields: HtmlInput[];
}

export function parseForms(html: string): HtmlForm[] {
  const forms: HtmlForm[] = [];
  let open: HtmlForm | undefined;
  new Parser({
    onopentag(tag, { action = "", method = "get", name, type = "text", value = "", checked }) {
      if (tag === "form") {
        open = { action, method: method.toUpperCase(), fields: [] };
        forms.push(open);
      }
      const isUnticked = /^(checkbox|radio)$/i.test(type) && checked === undefined;
      if (tag === "input" && name && !isUnticked) open?.fields.push({ name, type: type.toLowerCase(), value });
    },
    onclosetag(tag) {
      if (tag === "form") open = undefined;
    },
  }).end(html);
  return forms;
}

export function decodeEntities(text: string): string {
  return parseForms(`<form action="${text.replaceAll('"', "&quot;")}">`)[0]?.action ?? text;
}

/** The paragraphs of an HTML text, as plain text. */
export function htmlToParagraphs(html: string): string[] {
  let text = "";
  let hidden = false;
  const boundary = (tag: string, opens: boolean): void => {
    if (tag === "script" || tag === "style") hidden = opens;
    if (/^(p|div|br|li|tr|h\d)$/.test(tag)) text += "\n";
  };
  new Parser({
    onopentagname: (tag) => boundary(tag, true),
    onclosetag: (tag) => boundary(tag, false),
    ontext(piece) {
      if (!hidden) text += piece.replace(/\s+/g, " ");
    },
  }).end(html);
  return text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
}
