import type { DiskApi } from "../api";
import { type ApiClient, route } from "../api-client";
import { readDisks } from "../parsers/disks";

export function v3DiskApi(client: ApiClient): DiskApi {
  return {
    disks: async (signal) => readDisks((await client.get("/storage/ready", signal)).items()),
    // Server 16 stores the new size in the same write that makes the disk ready.
    hasDiskTask: () => Promise.resolve(false),
    growDisk: (id, incrementGiB, signal) =>
      client.execute("PUT", route`/storage/${id}/priority/low/increase/${String(incrementGiB)}`, undefined, signal),
  };
}
