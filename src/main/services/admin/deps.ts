import type { AdminApi } from "../../isardvdi/admin/api";
import type { IsardApi } from "../../isardvdi/api";

export interface AdminDeps {
  api: IsardApi;
  adminApi: AdminApi;
  /** The server's host name, for confirmations. */
  host: string;
}
