import type { IsardApi } from "../api";
import { ApiClient } from "../api-client";
import type { Transport } from "../transport";
import { v3DeploymentApi } from "./deployments";
import { v3AccessApi, v3DesktopApi } from "./desktops";
import { v3DiskApi } from "./disks";
import { explainEscapedLength, parseEscapedJson } from "./escaping";
import { v3MediaApi } from "./media";
import { v3RecipeApi } from "./recipes";
import { v3TemplateApi } from "./templates";
import { v3BookingApi, v3TrashApi, v3UserApi } from "./users";

/** The adapter for server 16. */
export function v3Api(transport: Transport): IsardApi {
  const client = new ApiClient(transport, "/api/v3", parseEscapedJson, explainEscapedLength);
  return {
    ...v3UserApi(client),
    ...v3DesktopApi(client),
    ...v3AccessApi(client),
    ...v3TemplateApi(client),
    ...v3MediaApi(client),
    ...v3DiskApi(client),
    ...v3TrashApi(client),
    ...v3BookingApi(client),
    ...v3DeploymentApi(client),
    ...v3RecipeApi(client),
  };
}
