import { randomUUID } from "node:crypto";
import { emptyReply, jsonReply } from "../../http/reply";
import { RawReply, type RouteContext } from "../route";

export function created(value: unknown): RawReply {
  return new RawReply(jsonReply(201, value));
}

export function noContent(): RawReply {
  return new RawReply(emptyReply(204));
}

/** Gives a handler that both generations share the reply of 17, which is 204. */
export function withoutContent(handle: (call: RouteContext, id: string) => unknown) {
  return (call: RouteContext, id: string): RawReply => {
    handle(call, id);
    return noContent();
  };
}

export function deleted(recycled: boolean): RawReply {
  return new RawReply(
    recycled
      ? jsonReply(200, { message: "Item sent to recycle bin", message_code: "item.recycled", tasks_ids: null })
      : jsonReply(202, { message: "Deletion queued", message_code: "item.queued", tasks_ids: [randomUUID()] }),
  );
}

export function flag({ request }: RouteContext, name: string): boolean {
  return /^(true|1|yes|on)$/i.test(request.url.searchParams.get(name) ?? "");
}
