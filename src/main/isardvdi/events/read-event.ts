import type { Desktop, Generation, ListName, Media, ServerNotification, StudentDesktop } from "../../../common/model";
import { parseJson } from "../error-mapping";
import { readDesktop, readStudentDesktop } from "../parsers/desktops";
import { optionalNumber, optionalText, optionalTime, type Row, row, text } from "../parsers/fields";
import { readMedia } from "../parsers/library";
import { parseEscapedJson } from "../v3/escaping";

/** `item` is undefined for a row that is gone. */
export interface RowChange<Item> {
  id: string;
  item: Item | undefined;
}

export type ServerEvent =
  | ({ type: "desktop" } & RowChange<Desktop>)
  | ({ type: "media" } & RowChange<Media>)
  | ({ type: "student-desktop" } & RowChange<StudentDesktop>)
  | { type: "queue"; id: string; position: number }
  | ServerNotification;

const SUBJECTS: readonly (readonly [RegExp, ListName])[] = [
  [/^template_/, "templates"],
  [/_recycle_bin$/, "trash"],
  [/^deployments?_|creating_desktops$/, "deployments"],
  [/^booking(item)?_/, "bookings"],
];

/** Each event has one argument, a JSON string. Unknown and malformed ones give nothing. */
export function readEvent(name: string, argument: unknown, generation: Generation): ServerEvent[] {
  const parse = generation === "v3" ? parseEscapedJson : parseJson;
  const payload = row(typeof argument === "string" ? parse(argument) : argument);
  if (name === "desktops_queue") return readQueue(payload);
  if (name === "msg" || name.startsWith("msg_")) return readMessage(payload);
  const subject = SUBJECTS.find(([pattern]) => pattern.test(name))?.[1];
  if (subject) return [{ type: "changed", subject }];

  const [, table, action] = /^(\w+)_(add|update|delete)$/.exec(name) ?? [];
  const id = optionalText(payload.id);
  if (id === null) return [];
  const gone = action === "delete" || payload.status === "deleted";
  switch (table) {
    case "desktop": {
      // A hidden class's desktop is not in the list, yet its updates still come.
      const hidden = Boolean(payload.tag) && !payload.visible;
      return [{ type: "desktop", id, item: gone || hidden ? undefined : readDesktop(payload) }];
    }
    case "media":
      return [{ type: "media", id, item: gone ? undefined : readMedia(payload, true) }];
    case "deploymentdesktop":
      return [{ type: "student-desktop", id, item: gone ? undefined : readStudentDesktop(payload) }];
    default:
      return [];
  }
}

function readQueue(queue: Row): ServerEvent[] {
  return Object.entries(queue).flatMap(([id, entry]) => {
    const position = optionalNumber(row(entry).position);
    return position === null ? [] : [{ type: "queue", id, position }];
  });
}

function readMessage(message: Row): ServerEvent[] {
  if (message.msg_code === "desktop-time-limit") {
    const params = row(message.params);
    return [
      {
        type: "shutdown-warning",
        desktopId: text(params.desktop_id),
        name: text(params.name),
        at: optionalTime(params.date),
        canExtend: params.extend_enabled !== false,
      },
    ];
  }
  const said = optionalText(message.msg);
  return said === null
    ? []
    : [{ type: "notice", level: optionalText(message.type) ?? "info", title: null, text: said }];
}
