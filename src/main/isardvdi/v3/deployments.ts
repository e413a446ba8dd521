import { IsardError } from "../../../common/errors";
import type { Deployment, Roster } from "../../../common/model";
import type { DeploymentApi } from "../api";
import { type ApiClient, route } from "../api-client";
import { asNamed, asObject, asString, type JsonObject, nullableNumber, nullableString, parseJson } from "../json";
import { readStudentDesktop } from "../parsers/desktops";
import { readCoTeachers, readRoster, readTeacherIds } from "../parsers/users";
import { readViewerLinks } from "../parsers/viewer-links";
import { permissionsBody, rosterBody } from "../request-bodies";
import { CLASS_CHANGE_TIMEOUT } from "../shared-calls";
import { fetchDomainInfo, inheritedBody } from "./desktop-settings";
import { avoidEscaping, unescapeHtml } from "./escaping";
import { findPeople } from "./users";

function readDeployment(deployment: JsonObject, userId: unknown): Deployment {
  return {
    ...asNamed(deployment),
    description: asString(deployment.description),
    recipes: [{ desktopName: asString(deployment.desktop_name), templateName: nullableString(deployment.template) }],
    visible: deployment.visible === true,
    needsBooking: deployment.needs_booking === true,
    total: nullableNumber(deployment.totalDesktops) ?? 0,
    started: nullableNumber(deployment.startedDesktops) ?? 0,
    owned: deployment.user === userId,
    ownerId: nullableString(deployment.user),
  };
}

export function v3DeploymentApi(client: ApiClient): DeploymentApi {
  const deploymentRoster = async (id: string, signal?: AbortSignal): Promise<Roster> =>
    readRoster(asObject((await client.get(route`/deployment/info/${id}`, signal)).object("allowed").allowed));

  return {
    async deployments(signal) {
      const [reply, user] = await Promise.all([client.get("/deployments", signal), client.get("/user", signal)]);
      return reply.items().map((deployment) => readDeployment(deployment, user.id()));
    },
    deploymentDesktops: async (id, signal) =>
      (await client.get(route`/deployment/${id}`, signal))
        .items("desktops")
        .map((desktop) => readStudentDesktop(desktop, id)),
    async createDeployment({ name, description, recipes, roster, visible, studentsMayReset }, signal) {
      if (!recipes[0] || recipes.length > 1) throw new IsardError("server-too-old");
      const { templateId, desktopName, hardware } = recipes[0];
      const template = await fetchDomainInfo(client, templateId, signal);
      const { id, type } = asObject(template.image);
      const body = {
        name,
        description,
        template_id: templateId,
        // The server escapes this name again for late joiners, and then never finds their desktops.
        desktop_name: avoidEscaping(desktopName),
        allowed: rosterBody(roster),
        visible,
        user_permissions: permissionsBody(studentsMayReset),
        // The server's schema calls these fields optional, but its handler fails if one is missing.
        ...inheritedBody(template, { hardware }),
        image: id === undefined ? undefined : { id, type },
      };
      return (await client.send("POST", "/deployments", body, signal, CLASS_CHANGE_TIMEOUT)).id();
    },
    toggleDesktopVisibility: (id, signal) =>
      client.execute("PUT", route`/deployments/domain/visible/${id}`, undefined, signal),
    deploymentBastion: () => Promise.resolve(null),
    saveDeploymentBastion: () => Promise.reject(new IsardError("server-too-old")),
    toggleDeploymentVisibility: (id, signal) =>
      client.execute("PUT", route`/deployments/visible/${id}`, { stop_started_domains: false }, signal),
    addMissingDeploymentDesktops: (id, signal) =>
      client.execute("PUT", route`/deployments/${id}`, undefined, signal, CLASS_CHANGE_TIMEOUT),
    async deploymentUsernames(_id, signal) {
      // No class route gives user names, so they come from a search for all users.
      const people = await findPeople(client, "users", "", signal);
      return new Map(people.flatMap(({ id, username }) => (username === null ? [] : [[id, username]])));
    },
    escapesDesktopNameTwice: async (name) => avoidEscaping(name) !== name,
    deploymentMembers: async (id, signal) => ({ members: (await deploymentRoster(id, signal)).users, desktopsEach: 1 }),
    deploymentRoster,
    saveDeploymentRoster: (id, roster, signal) =>
      client.execute(
        "PUT",
        route`/deployment/users/${id}`,
        { allowed: rosterBody(roster) },
        signal,
        CLASS_CHANGE_TIMEOUT,
      ),
    deploymentCoTeachers: async (id, signal) =>
      readCoTeachers((await client.get(route`/deployment/co-owners/${id}`, signal)).object()),
    deploymentTeacherIds: async (id, signal) =>
      readTeacherIds((await client.get(route`/deployment/co-owners/${id}`, signal)).object()),
    saveDeploymentCoTeachers: (id, userIds, signal) =>
      client.execute("PUT", route`/deployment/co-owners/${id}`, { co_owners: userIds }, signal),
    deploymentEmails: async () => null,
    async deploymentLinks(id, renew, signal) {
      const path = route`/deployments/directviewer_csv/${id}` + (renew ? "?reset=true" : "");
      // The CSV is inside a JSON string, and is unescaped only once parsed: an entity may stand for a quote.
      const csv = parseJson(await client.getText(path, !renew, signal));
      return unescapeHtml(await readViewerLinks(asString(csv)));
    },
    deleteDeployment: (id, permanent, signal) =>
      client.execute(
        "DELETE",
        route`/deployments/${id}` + (permanent ? "/permanent" : ""),
        undefined,
        signal,
        CLASS_CHANGE_TIMEOUT,
      ),
  };
}
