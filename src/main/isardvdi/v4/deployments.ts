import { isIsardError } from "../../../common/errors";
import type { Deployment, Named } from "../../../common/model";
import type { DeploymentApi } from "../api";
import { type ApiClient, route } from "../api-client";
import { asNamed, asNamedList, asObject, asString, asStrings, type JsonObject, nullableNumber } from "../json";
import { readBastionTarget, readStudentDesktop } from "../parsers/desktops";
import { readCoTeachers, readRoster, readTeacherIds } from "../parsers/users";
import { readViewerLinks } from "../parsers/viewer-links";
import { permissionsBody, rosterBody } from "../request-bodies";
import { CLASS_CHANGE_TIMEOUT } from "../shared-calls";
import { recipeBodies } from "./recipes";
import { v4UserApi } from "./users";

function readDeployment(deployment: JsonObject): Deployment {
  const templateNames = asStrings(deployment.template_names);
  return {
    ...asNamed(deployment),
    description: asString(deployment.description),
    recipes: asStrings(deployment.desktop_names).map((desktopName, index) => ({
      desktopName,
      templateName: templateNames[index] ?? null,
    })),
    visible: deployment.tag_visible !== false,
    needsBooking: deployment.needs_booking === true,
    total: nullableNumber(deployment.total_desktops) ?? 0,
    started: nullableNumber(deployment.started_desktops) ?? 0,
    owned: deployment.co_owner !== true,
    ownerId: null,
  };
}

export function v4DeploymentApi(client: ApiClient): DeploymentApi {
  const addMissing = (id: string, signal?: AbortSignal): Promise<void> =>
    client.execute("PUT", route`/item/deployment/${id}/recreate`, undefined, signal, CLASS_CHANGE_TIMEOUT);
  const deploymentMembers: DeploymentApi["deploymentMembers"] = async (id, signal) => {
    const { users, info } = (await client.get(route`/item/deployment/${id}`, signal)).object("info");
    return { members: asNamedList(users), desktopsEach: nullableNumber(asObject(info).desktops_each_user) ?? 1 };
  };

  return {
    deployments: async (signal) =>
      (await client.get("/items/deployments", signal)).items("deployments").map(readDeployment),
    deploymentDesktops: async (id, signal) =>
      (await client.get(route`/item/deployment/${id}/videowall`, signal))
        .items("desktops")
        .map((desktop) => readStudentDesktop(desktop, id)),
    async createDeployment({ name, description, recipes, roster, visible, studentsMayReset }, signal) {
      const desktops = await recipeBodies(client, recipes, signal);
      const body = {
        name,
        description,
        allowed: rosterBody(roster),
        visible,
        desktops,
        user_permissions: permissionsBody(studentsMayReset),
      };
      return (await client.send("POST", "/item/deployment", body, signal, CLASS_CHANGE_TIMEOUT)).id();
    },
    toggleDesktopVisibility: (id, signal) =>
      client.execute("PUT", route`/item/desktop/${id}/toggle-deployment-visibility`, undefined, signal),
    async deploymentBastion(id, signal) {
      const reply = await client.get(route`/item/deployment/${id}/bastion`, signal);
      const { ssh, http } = readBastionTarget(reply.object("ssh", "http"));
      return {
        ssh: ssh.enabled,
        sshPort: ssh.port,
        web: http.enabled,
        httpPort: http.httpPort,
        httpsPort: http.httpsPort,
      };
    },
    saveDeploymentBastion(id, { ssh, sshPort, web, httpPort, httpsPort }, signal) {
      const body = {
        ssh: { enabled: ssh, port: sshPort },
        http: { enabled: web, http_port: httpPort, https_port: httpsPort },
      };
      return client.execute("PUT", route`/item/deployment/${id}/bastion`, body, signal, CLASS_CHANGE_TIMEOUT);
    },
    toggleDeploymentVisibility: (id, signal) =>
      client.execute("PUT", route`/item/deployment/${id}/toggle-visibility`, { stop_started_domains: false }, signal),
    addMissingDeploymentDesktops: addMissing,
    async deploymentUsernames(id, signal) {
      const users = (await client.get(route`/item/deployment/${id}`, signal)).items("users");
      return new Map(users.map((user) => [asString(user.id), asString(user.username)]));
    },
    escapesDesktopNameTwice: async () => false,
    deploymentMembers,
    async deploymentRoster(id, signal) {
      // The `info` route has the names too, but answers 500 for a class that was stored without `reservables`.
      const [wall, { members }, allGroups] = await Promise.all([
        client.get(route`/item/deployment/${id}/videowall`, signal),
        deploymentMembers(id, signal),
        v4UserApi(client).findPeople("groups", "", signal),
      ]);
      const { groups, users } = readRoster(asObject(wall.object("allowed").allowed));
      const withNames = (entries: Named[], known: Named[]): Named[] =>
        entries.map(({ id, name }) => ({ id, name: known.find((each) => each.id === id)?.name ?? name }));
      return { groups: withNames(groups, allGroups), users: withNames(users, members) };
    },
    async saveDeploymentRoster(id, roster, signal) {
      const body = { allowed: rosterBody(roster) };
      // This route only removes desktops, so the missing ones are added after it, even if its reply was lost.
      try {
        await client.execute("PUT", route`/item/deployment/${id}/edit-users`, body, signal, CLASS_CHANGE_TIMEOUT);
      } catch (error) {
        if (isIsardError(error, "reply-lost")) await addMissing(id, signal);
        throw error;
      }
      await addMissing(id, signal);
    },
    deploymentCoTeachers: async (id, signal) =>
      readCoTeachers((await client.get(route`/item/deployment/${id}/co-owners`, signal)).object()),
    deploymentTeacherIds: async (id, signal) =>
      readTeacherIds((await client.get(route`/item/deployment/${id}/co-owners`, signal)).object()),
    saveDeploymentCoTeachers: (id, userIds, signal) =>
      client.execute("PUT", route`/item/deployment/${id}/co-owners`, { co_owners: userIds }, signal),
    // This CSV has the `username` and `email` columns of the links' CSV, and reading it makes no link.
    deploymentEmails: async (id, signal) =>
      readViewerLinks(await client.getText(route`/item/deployment/${id}/bastion/csv`, true, signal)),
    async deploymentLinks(id, renew, signal) {
      const path = route`/item/deployment/${id}/download-csv` + (renew ? "?regenerate=true" : "");
      return readViewerLinks(await client.getText(path, !renew, signal));
    },
    deleteDeployment(id, permanent, signal) {
      const path = route`/item/deployment/${id}` + (permanent ? "?permanent=true" : "");
      return client.execute("DELETE", path, undefined, signal, CLASS_CHANGE_TIMEOUT);
    },
  };
}
