import type { Deployment } from "../../../common/model";
import type { DeploymentApi } from "../api";
import { type ApiClient, route } from "../api-client";
import { parseJson } from "../error-mapping";
import { readStudentDesktop } from "../parsers/desktops";
import { named, optionalNumber, optionalText, type Row, row, text } from "../parsers/fields";
import { readCoTeachers } from "../parsers/library";
import { readViewerLinks } from "../parsers/links";
import { readRoster } from "../parsers/users";
import { rosterBody } from "../request-bodies";
import { CLASS_WORK } from "../shared-calls";
import { domainInfo, inheritedBody } from "./desktop-settings";
import { unescaped } from "./escaping";
import { findPeople } from "./users";

function readDeployment(deployment: Row, userId: unknown): Deployment {
  return {
    ...named(deployment),
    description: text(deployment.description),
    desktopName: text(deployment.desktop_name),
    templateName: optionalText(deployment.template),
    visible: deployment.visible === true,
    total: optionalNumber(deployment.totalDesktops) ?? 0,
    started: optionalNumber(deployment.startedDesktops) ?? 0,
    owned: deployment.user === userId,
  };
}

export function deploymentApi(call: ApiClient): DeploymentApi {
  return {
    async deployments(signal) {
      const [reply, user] = await Promise.all([call.read("/deployments", signal), call.read("/user", signal)]);
      return reply.rows().map((deployment) => readDeployment(deployment, user.id()));
    },
    deploymentDesktops: async (id, signal) =>
      (await call.read(route`/deployment/${id}`, signal)).rows("desktops").map(readStudentDesktop),
    async createDeployment({ name, description, templateId, desktopName, roster, visible, hardware }, signal) {
      const template = await domainInfo(call, templateId, signal);
      const { id, type } = row(template.image);
      const body = {
        name,
        description,
        template_id: templateId,
        desktop_name: desktopName,
        allowed: rosterBody(roster),
        visible,
        // Its schema calls the rest optional, but the handler fails without any of it.
        ...inheritedBody(template, { hardware }),
        image: id === undefined ? undefined : { id, type },
      };
      return (await call.send("POST", "/deployments", body, signal, CLASS_WORK)).id();
    },
    toggleDeploymentVisibility: (id, signal) =>
      call.act("PUT", route`/deployments/visible/${id}`, { stop_started_domains: false }, signal),
    addMissingDeploymentDesktops: (id, signal) =>
      call.act("PUT", route`/deployments/${id}`, undefined, signal, CLASS_WORK),
    async deploymentUsernames(_id, signal) {
      // No route of a class gives them.
      const people = await findPeople(call, "users", "", signal);
      return new Map(people.flatMap(({ id, username }) => (username === null ? [] : [[id, username]])));
    },
    deploymentRoster: async (id, signal) =>
      readRoster(row((await call.read(route`/deployment/info/${id}`, signal)).row("allowed").allowed)),
    saveDeploymentRoster: (id, roster, signal) =>
      call.act("PUT", route`/deployment/users/${id}`, { allowed: rosterBody(roster) }, signal, CLASS_WORK),
    deploymentCoTeachers: async (id, signal) =>
      readCoTeachers((await call.read(route`/deployment/co-owners/${id}`, signal)).row()),
    saveDeploymentCoTeachers: (id, userIds, signal) =>
      call.act("PUT", route`/deployment/co-owners/${id}`, { co_owners: userIds }, signal),
    async deploymentLinks(id, renew, signal) {
      const path = route`/deployments/directviewer_csv/${id}` + (renew ? "?reset=true" : "");
      // The CSV is inside a JSON string, and is unescaped only once parsed: an entity may stand for a quote.
      const csv = parseJson(await call.text(path, !renew, signal));
      return unescaped(await readViewerLinks(text(csv)));
    },
    deleteDeployment: (id, permanent, signal) =>
      call.act("DELETE", route`/deployments/${id}` + (permanent ? "/permanent" : ""), undefined, signal, CLASS_WORK),
  };
}
