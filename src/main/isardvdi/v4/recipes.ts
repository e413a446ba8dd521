import { IsardError } from "../../../common/errors";
import type { Deployment, Hardware } from "../../../common/model";
import { type ApiClient, route } from "../api-client";
import { asString, type JsonObject, nullableString } from "../json";
import { readDeploymentQuota, readMayReset } from "../parsers/deployments";
import { readStoredHardware } from "../parsers/hardware";
import type { DeploymentChange, NewRecipe, RecipeApi, RecipeEdit } from "../recipe-api";
import { editedGuestProperties, guestPropertiesBody, hardwareBody, permissionsBody } from "../request-bodies";
import { CLASS_CHANGE_TIMEOUT } from "../shared-calls";
import { fetchDomainInfo, newDesktopBody } from "./desktop-settings";

/** How many desktops are read to learn a recipe's hardware. With three, one that was edited alone is outvoted. */
const SAMPLE_SIZE = 3;

export function recipeBodies(client: ApiClient, recipes: NewRecipe[], signal?: AbortSignal): Promise<JsonObject[]> {
  return Promise.all(
    recipes.map(({ desktopName: name, ...rest }) => newDesktopBody(client, { name, ...rest }, signal)),
  );
}

/** Whether a change fits the edit's older form, which needs no recipe ids, and changes every recipe alike. */
function editsAllAlike({ recipes }: Deployment, { edit }: DeploymentChange): boolean {
  if (edit.length !== recipes.length) return false;
  const [first] = edit.map(({ hardware }) => JSON.stringify(hardware));
  const isAlike = ({ newDesktopName, hardware }: RecipeEdit): boolean =>
    !newDesktopName && !hardware?.networks && JSON.stringify(hardware) === first;
  return edit.length === 1 || edit.every(isAlike);
}

/** The desktop names of the recipes that a change must name by id. */
function recipesNamedById(deployment: Deployment, change: DeploymentChange): string[] {
  const edited = editsAllAlike(deployment, change) ? [] : change.edit;
  return [...edited.map(({ desktopName }) => desktopName), ...change.remove];
}

function mostCommon(samples: Hardware[]): Hardware | null {
  const keys = samples.map(({ vcpus, memoryGiB, networks }) => [vcpus, memoryGiB, ...networks].join());
  return samples.find((_, index) => keys.lastIndexOf(keys[index] ?? "") !== index) ?? samples[0] ?? null;
}

export function v4RecipeApi(client: ApiClient): RecipeApi {
  const fetchDesktops = async (id: string, signal?: AbortSignal): Promise<JsonObject[]> =>
    (await client.get(route`/item/deployment/${id}/videowall`, signal)).items("desktops");
  const fetchInfo = ({ id }: JsonObject, signal?: AbortSignal): Promise<JsonObject> =>
    fetchDomainInfo(client, { kind: "desktop", id: asString(id) }, signal);

  /** Finds the ids that a change needs. Only the list of the user's own visible desktops has them. */
  const findIds = async (deployment: Deployment, change: DeploymentChange, signal?: AbortSignal) => {
    const needed = recipesNamedById(deployment, change);
    const own = needed.length > 0 ? (await client.get("/item/user/webapp-desktops", signal)).items() : [];
    const idOf = (desktopName: string): string | null =>
      nullableString(own.find(({ tag, name }) => tag === deployment.id && name === desktopName)?.tag_desktop_id);
    return { idOf, unknown: needed.filter((name) => idOf(name) === null) };
  };

  /** The hardware of an edit. A change of networks may also take away the RDP viewers, which need WireGuard. */
  const editBody = async (id: string, { desktopName, hardware }: RecipeEdit, signal?: AbortSignal) => {
    const desktop = hardware?.networks && (await fetchDesktops(id, signal)).find(({ name }) => name === desktopName);
    const guest = desktop && editedGuestProperties(await fetchInfo(desktop, signal), { hardware });
    return { hardware: hardware && hardwareBody(hardware), guest_properties: guest && guestPropertiesBody(guest) };
  };

  return {
    allowsSeveralRecipes: async () => true,
    async deploymentQuota(signal) {
      const reply = (await client.get("/item/user/get-quotas", signal)).object();
      return readDeploymentQuota(reply, { members: "deployment_users", recipes: "deployment_desktops" });
    },
    // The server's routes give only the first recipe, so each is read from its desktops.
    async deploymentRecipes({ id, recipes }, signal) {
      const desktops = await fetchDesktops(id, signal);
      return Promise.all(
        recipes.map(async ({ desktopName }) => {
          const sample = desktops.filter(({ name }) => name === desktopName).slice(0, SAMPLE_SIZE);
          const infos = await Promise.all(sample.map((desktop) => fetchInfo(desktop, signal)));
          const hardware = mostCommon(infos.map(readStoredHardware));
          return { desktopName, templateId: nullableString(sample[0]?.template), hardware };
        }),
      );
    },
    studentsMayReset: async (id, signal) =>
      readMayReset(await client.get(route`/item/deployment/${id}/permissions`, signal)),
    recipesWithoutId: async (deployment, change, signal) => (await findIds(deployment, change, signal)).unknown,
    async editDeployment(deployment, change, signal) {
      const { id } = deployment;
      const { idOf, unknown } = await findIds(deployment, change, signal);
      if (unknown.length > 0) throw new IsardError("lab-machine-no-own-desktop", { machine: unknown.join(", ") });
      const [first] = change.edit;
      const byId = async (edit: RecipeEdit): Promise<JsonObject> => ({
        tag_desktop_id: idOf(edit.desktopName),
        name: edit.newDesktopName,
        ...(await editBody(id, edit, signal)),
      });
      const edits =
        first && editsAllAlike(deployment, change)
          ? { desktop_name: first.newDesktopName, ...(await editBody(id, first, signal)) }
          : { desktops_to_edit: await Promise.all(change.edit.map(byId)) };
      const body = {
        name: change.name,
        description: change.description,
        user_permissions: change.studentsMayReset === undefined ? undefined : permissionsBody(change.studentsMayReset),
        ...edits,
        desktops_to_create: await recipeBodies(client, change.add, signal),
        desktops_to_delete: change.remove.map(idOf),
      };
      await client.execute("PUT", route`/item/deployment/${id}/edit`, body, signal, CLASS_CHANGE_TIMEOUT);
    },
  };
}
