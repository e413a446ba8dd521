import type { DiskApi } from "../api";
import { type ApiClient, route } from "../api-client";
import { readDisks } from "../parsers/disks";

export function v4DiskApi(client: ApiClient): DiskApi {
  return {
    disks: async (signal) => readDisks((await client.get("/items/storage/ready", signal)).items()),
    hasDiskTask: async (id, signal) =>
      (await client.get(route`/item/storage/${id}`, signal)).object().has_pending_task === true,
    growDisk: (id, incrementGiB, signal) =>
      client.execute(
        "PUT",
        route`/item/storage/${id}/priority/low/increase/${String(incrementGiB)}`,
        undefined,
        signal,
      ),
  };
}
