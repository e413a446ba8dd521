import { randomUUID } from "node:crypto";
import { emptyReply, jsonReply } from "../../http/reply";
import { Answer, type Call } from "../route";

export function created(value: unknown): Answer {
  return new Answer(jsonReply(201, value));
}

export function noContent(): Answer {
  return new Answer(emptyReply(204));
}

export function deleted(recycled: boolean): Answer {
  return new Answer(
    recycled
      ? jsonReply(200, { message: "Item sent to recycle bin", message_code: "item.recycled", tasks_ids: null })
      : jsonReply(202, { message: "Deletion queued", message_code: "item.queued", tasks_ids: [randomUUID()] }),
  );
}

export function flag({ request }: Call, name: string): boolean {
  return /^(true|1|yes|on)$/i.test(request.url.searchParams.get(name) ?? "");
}
