import { type ApiClient, route } from "../api-client";
import { asObject, asString, type JsonObject, nullableString } from "../json";
import { readDeploymentQuota, readMayReset } from "../parsers/deployments";
import { readStoredHardware } from "../parsers/hardware";
import type { RecipeApi } from "../recipe-api";
import { mergedHardware, permissionsBody } from "../request-bodies";
import { CLASS_CHANGE_TIMEOUT } from "../shared-calls";
import { inheritedBody } from "./desktop-settings";
import { avoidEscaping } from "./escaping";

export function v3RecipeApi(client: ApiClient): RecipeApi {
  const fetchInfo = async (id: string, signal?: AbortSignal): Promise<JsonObject> =>
    (await client.get(route`/deployment/info/${id}`, signal)).object("hardware");
  const studentsMayReset: RecipeApi["studentsMayReset"] = async (id, signal) =>
    readMayReset(await client.get(route`/deployment/permissions/${id}`, signal));

  return {
    allowsSeveralRecipes: async () => false,
    deploymentQuota: async (signal) =>
      readDeploymentQuota((await client.get("/user", signal)).object(), { members: "deployment_desktops" }),
    async deploymentRecipes({ id }, signal) {
      const info = await fetchInfo(id, signal);
      const hardware = readStoredHardware(info);
      return [{ desktopName: asString(info.name), templateId: nullableString(info.template), hardware }];
    },
    studentsMayReset,
    recipesWithoutId: async () => [],
    async editDeployment({ id, name, description }, change, signal) {
      const [info, mayReset] = await Promise.all([
        fetchInfo(id, signal),
        change.studentsMayReset ?? studentsMayReset(id, signal),
      ]);
      const [edit] = change.edit;
      const image = asObject(info.image);
      const settings = inheritedBody(info, { hardware: mergedHardware(readStoredHardware(info), edit?.hardware) });
      // Every field is sent: the server puts a default in place of a missing text, and fails without the others.
      const body = {
        name: change.name ?? name,
        description: change.description ?? description,
        desktop_name: edit?.newDesktopName ? avoidEscaping(edit.newDesktopName) : info.name,
        ...settings,
        hardware: { ...asObject(settings.hardware), qos_disk_id: asObject(info.hardware).qos_disk_id },
        image: { id: image.id, type: image.type ?? "stock" },
        user_permissions: permissionsBody(mayReset),
      };
      await client.execute("PUT", route`/deployment/${id}`, body, signal, CLASS_CHANGE_TIMEOUT);
    },
  };
}
