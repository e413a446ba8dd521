import type { Notice } from "../../../common/model";
import { htmlToParagraphs } from "../html";
import { asArray, asObject, asString, type JsonObject, nullableString } from "../json";

/** Turns server 16's notices, nested by order and kind, into 17's flat list. The text may be in a template. */
export function flattenNotices(byOrder: JsonObject): JsonObject[] {
  return Object.values(byOrder)
    .flatMap((byKind) => Object.values(asObject(byKind)).map(asObject))
    .flatMap((kind) =>
      asArray(kind.notifications)
        .map(asObject)
        .map((item) => ({
          ...asObject(kind.template),
          ...(nullableString(item.text) ? { body: item.text } : item),
        })),
    );
}

/** Reads notices, and merges those of one title: a warning of unused desktops comes once for each desktop. */
export function readNotices(items: JsonObject[]): Notice[] {
  return [...new Set(items.map((item) => asString(item.title)))]
    .map((heading) => {
      const parts = items.filter((item) => asString(item.title) === heading);
      const title = htmlToParagraphs(heading).join(" ");
      const pieces = new Set([
        ...parts.map(({ body }) => asString(body)),
        ...parts.map(({ footer }) => asString(footer)),
      ]);
      return { level: "info", title: title || null, text: [...pieces].flatMap(htmlToParagraphs).join("\n") };
    })
    .filter((notice) => notice.title !== null || notice.text !== "");
}
