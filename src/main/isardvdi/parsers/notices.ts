import type { Notice } from "../../../common/model";
import { paragraphsOf } from "../auth/html";
import { list, optionalText, type Row, row, text } from "./fields";

/** Server 16 nests them by order and then by kind, with the wording in the item or in its template. 17 sends these rows. */
export function flattenNotices(byOrder: Row): Row[] {
  return Object.values(byOrder)
    .flatMap((byKind) => Object.values(row(byKind)).map(row))
    .flatMap((kind) =>
      list(kind.notifications)
        .map(row)
        .map((item) => ({
          ...row(kind.template),
          ...(optionalText(item.text) ? { body: item.text } : item),
        })),
    );
}

/** One notice for each title: a warning of unused desktops comes once for each desktop. */
export function readNotices(items: Row[]): Notice[] {
  return [...new Set(items.map((item) => text(item.title)))]
    .map((heading) => {
      const parts = items.filter((item) => text(item.title) === heading);
      const title = paragraphsOf(heading).join(" ");
      const pieces = new Set([...parts.map(({ body }) => text(body)), ...parts.map(({ footer }) => text(footer))]);
      return { level: "info", title: title || null, text: [...pieces].flatMap(paragraphsOf).join("\n") };
    })
    .filter((notice) => notice.title !== null || notice.text !== "");
}
