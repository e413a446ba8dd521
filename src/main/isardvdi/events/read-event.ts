import type { Generation, ListName, ServerNotification } from "../../../common/model";
import { asObject, asString, type JsonObject, nullableNumber, nullableString, nullableTime, parseJson } from "../json";
import { parseEscapedJson } from "../v3/escaping";

/** An event about a row names only its list. The row that it carries is as it was at the change, and may be old. */
export type ServerEvent =
  | { type: "desktops" }
  | { type: "media" }
  | { type: "class-desktops"; deploymentId: string | null }
  | { type: "trash-added"; id: string }
  | { type: "queue"; id: string; position: number }
  | ServerNotification;

const LIST_EVENTS: readonly (readonly [RegExp, ListName])[] = [
  [/^template_/, "templates"],
  [/_recycle_bin$/, "trash"],
  [/^deployments?_|creating_desktops$/, "deployments"],
  [/^booking(item)?_/, "bookings"],
  [/^targets_/, "bastion-targets"],
];

/** Parses a socket.io event, whose one argument is a JSON string. An unknown event gives nothing. */
export function readEvent(name: string, argument: unknown, generation: Generation): ServerEvent[] {
  // The event comes before the entry has its name, so only its id is used.
  const trashId = generation === "v3" && name === "add_recycle_bin" && nullableString(payloadOf(argument, "v3").id);
  if (trashId) return [{ type: "trash-added", id: trashId }];
  const subject = LIST_EVENTS.find(([pattern]) => pattern.test(name))?.[1];
  if (subject) return [{ type: "changed", subject }];
  const table = /^(\w+)_(?:add|update|delete)$/.exec(name)?.[1];
  if (table === "desktop") return [{ type: "desktops" }];
  if (table === "media") return [{ type: "media" }];

  const payload = payloadOf(argument, generation);
  if (table === "deploymentdesktop") return [{ type: "class-desktops", deploymentId: nullableString(payload.tag) }];
  if (name === "desktops_queue") return readQueue(payload);
  return name === "msg" || name.startsWith("msg_") ? readMessage(payload) : [];
}

function payloadOf(argument: unknown, generation: Generation): JsonObject {
  const parse = generation === "v3" ? parseEscapedJson : parseJson;
  return asObject(typeof argument === "string" ? parse(argument) : argument);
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
