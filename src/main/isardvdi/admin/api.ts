import { ApiClient } from "../api-client";
import { connectAdapters } from "../connect";
import type { Transport } from "../transport";
import { explainEscapedLength, parseEscapedJson } from "../v3/escaping";
import { type CategoryApi, v3CategoryApi, v4CategoryApi } from "./category";
import { type GroupQuotaApi, v3GroupQuotaApi, v4GroupQuotaApi } from "./group-quotas";
import { type AdminGroupApi, v3AdminGroupApi, v4AdminGroupApi } from "./groups";
import { type AdminUserApi, v3AdminUserApi, v4AdminUserApi } from "./users";

/** The calls that need the role `manager`. They are apart from `IsardApi`, so that other commands do not load them. */
export interface AdminApi extends AdminUserApi, AdminGroupApi, GroupQuotaApi, CategoryApi {}

function v3AdminApi(transport: Transport): AdminApi {
  const client = new ApiClient(transport, "/api/v3", parseEscapedJson, explainEscapedLength);
  return {
    ...v3AdminUserApi(client),
    ...v3AdminGroupApi(client),
    ...v3GroupQuotaApi(client),
    ...v3CategoryApi(client),
  };
}

function v4AdminApi(transport: Transport): AdminApi {
  const client = new ApiClient(transport, "/api/v4");
  return {
    ...v4AdminUserApi(client),
    ...v4AdminGroupApi(client),
    ...v4GroupQuotaApi(client),
    ...v4CategoryApi(client),
  };
}

export function connectAdminApi(transport: Transport): AdminApi {
  return connectAdapters(transport, async (generation) => (generation === "v3" ? v3AdminApi : v4AdminApi)(transport));
}
