import type { IsardApi } from "../api";
import { ApiClient } from "../api-client";
import type { Transport } from "../transport";
import { deploymentApi } from "./deployments";
import { accessApi, desktopApi } from "./desktops";
import { parseEscapedJson } from "./escaping";
import { mediaApi, templateApi } from "./library";
import { bookingApi, trashApi, userApi } from "./users";

/** Server 16. */
export function v3Api(transport: Transport): IsardApi {
  const call = new ApiClient(transport, "/api/v3", parseEscapedJson);
  return {
    ...userApi(call),
    ...desktopApi(call),
    ...accessApi(call),
    ...templateApi(call),
    ...mediaApi(call),
    ...trashApi(call),
    ...bookingApi(call),
    ...deploymentApi(call),
  };
}
