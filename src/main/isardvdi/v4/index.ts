import type { IsardApi } from "../api";
import { ApiClient } from "../api-client";
import type { Transport } from "../transport";
import { v4DeploymentApi } from "./deployments";
import { v4AccessApi, v4DesktopApi } from "./desktops";
import { v4DiskApi } from "./disks";
import { v4MediaApi } from "./media";
import { v4RecipeApi } from "./recipes";
import { v4TemplateApi } from "./templates";
import { v4BookingApi, v4TrashApi, v4UserApi } from "./users";

/** The adapter for server 17. */
export function v4Api(transport: Transport): IsardApi {
  const client = new ApiClient(transport, "/api/v4");
  return {
    ...v4UserApi(client),
    ...v4DesktopApi(client),
    ...v4AccessApi(client),
    ...v4TemplateApi(client),
    ...v4MediaApi(client),
    ...v4DiskApi(client),
    ...v4TrashApi(client),
    ...v4BookingApi(client),
    ...v4DeploymentApi(client),
    ...v4RecipeApi(client),
  };
}
