import type { Desktop, Generation, ListName, Media, ServerNotification, StudentDesktop } from "../../../common/model";
import { asObject, asString, type JsonObject, nullableNumber, nullableString, nullableTime, parseJson } from "../json";
import { readDesktop, readStudentDesktop } from "../parsers/desktops";
import { readMedia } from "../parsers/media";
import { parseEscapedJson } from "../v3/escaping";

/** A change to one item of a list. `item` is undefined if it was removed. */
export interface ItemChange<Item> {
  id: string;
  item: Item | undefined;
}

export type ServerEvent =
  | ({ type: "desktop" } & ItemChange<Desktop>)
  | ({ type: "media" } & ItemChange<Media>)
  | ({ type: "student-desktop" } & ItemChange<StudentDesktop>)
  | { type: "queue"; id: string; position: number }
  | ServerNotification;

const LIST_EVENTS: readonly (readonly [RegExp, ListName])[] = [
  [/^template_/, "templates"],
  [/_recycle_bin$/, "trash"],
  [/^deployments?_|creating_desktops$/, "deployments"],
  [/^booking(item)?_/, "bookings"],
  [/^targets_/, "bastion-targets"],
];

/** Parses a socket.io event, whose one argument is a JSON string. An unknown or malformed event gives nothing. */
export function readEvent(name: string, argument: unknown, generation: Generation): ServerEvent[] {
  const parse = generation === "v3" ? parseEscapedJson : parseJson;
  const payload = asObject(typeof argument === "string" ? parse(argument) : argument);
  if (name === "desktops_queue") return readQueue(payload);
  if (name === "msg" || name.startsWith("msg_")) return readMessage(payload);
  const subject = LIST_EVENTS.find(([pattern]) => pattern.test(name))?.[1];
  if (subject) return [{ type: "changed", subject }];

  const [, table, action] = /^(\w+)_(add|update|delete)$/.exec(name) ?? [];
  const id = nullableString(payload.id);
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

function readQueue(queue: JsonObject): ServerEvent[] {
  return Object.entries(queue).flatMap(([id, entry]) => {
    const position = nullableNumber(asObject(entry).position);
    return position === null ? [] : [{ type: "queue", id, position }];
  });
}

function readMessage(message: JsonObject): ServerEvent[] {
  if (message.msg_code === "desktop-time-limit") {
    const params = asObject(message.params);
    return [
      {
        type: "shutdown-warning",
        desktopId: asString(params.desktop_id),
        name: asString(params.name),
        at: nullableTime(params.date),
        canExtend: params.extend_enabled !== false,
      },
    ];
  }
  const body = nullableString(message.msg);
  return body === null
    ? []
    : [{ type: "notice", level: nullableString(message.type) ?? "info", title: null, text: body }];
}
