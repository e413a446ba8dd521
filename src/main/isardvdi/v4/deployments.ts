import { isIsardError } from "../../../common/errors";
import type { Deployment } from "../../../common/model";
import type { DeploymentApi } from "../api";
import { type ApiClient, route } from "../api-client";
import { readStudentDesktop } from "../parsers/desktops";
import { named, optionalNumber, type Row, row, text, texts } from "../parsers/fields";
import { readCoTeachers } from "../parsers/library";
import { readViewerLinks } from "../parsers/links";
import { readRoster } from "../parsers/users";
import { rosterBody } from "../request-bodies";
import { CLASS_WORK } from "../shared-calls";
import { newDesktopBody } from "./desktop-settings";

function readDeployment(deployment: Row): Deployment {
  return {
    ...named(deployment),
    description: text(deployment.description),
    desktopName: texts(deployment.desktop_names).join(", "),
    templateName: texts(deployment.template_names).join(", ") || null,
    visible: deployment.tag_visible !== false,
    total: optionalNumber(deployment.total_desktops) ?? 0,
    started: optionalNumber(deployment.started_desktops) ?? 0,
    owned: deployment.co_owner !== true,
  };
}

export function deploymentApi(call: ApiClient): DeploymentApi {
  const addMissing = (id: string, signal?: AbortSignal): Promise<void> =>
    call.act("PUT", route`/item/deployment/${id}/recreate`, undefined, signal, CLASS_WORK);

  return {
    deployments: async (signal) =>
      (await call.read("/items/deployments", signal)).rows("deployments").map(readDeployment),
    deploymentDesktops: async (id, signal) =>
      (await call.read(route`/item/deployment/${id}/videowall`, signal)).rows("desktops").map(readStudentDesktop),
    async createDeployment({ name, description, templateId, desktopName, roster, visible, hardware }, signal) {
      const desktops = [await newDesktopBody(call, { templateId, name: desktopName, hardware }, signal)];
      const body = { name, description, allowed: rosterBody(roster), visible, desktops };
      return (await call.send("POST", "/item/deployment", body, signal, CLASS_WORK)).id();
    },
    toggleDeploymentVisibility: (id, signal) =>
      call.act("PUT", route`/item/deployment/${id}/toggle-visibility`, { stop_started_domains: false }, signal),
    addMissingDeploymentDesktops: addMissing,
    async deploymentUsernames(id, signal) {
      const users = (await call.read(route`/item/deployment/${id}`, signal)).rows("users");
      return new Map(users.map((user) => [text(user.id), text(user.username)]));
    },
    deploymentRoster: async (id, signal) =>
      readRoster(row((await call.read(route`/item/deployment/${id}/info`, signal)).row("allowed").allowed)),
    async saveDeploymentRoster(id, roster, signal) {
      const body = { allowed: rosterBody(roster) };
      // Unlike server 16, it only removes. With its reply lost it may have been saved, so the rest is still due.
      try {
        await call.act("PUT", route`/item/deployment/${id}/edit-users`, body, signal, CLASS_WORK);
      } catch (error) {
        if (isIsardError(error, "reply-lost")) await addMissing(id, signal);
        throw error;
      }
      await addMissing(id, signal);
    },
    deploymentCoTeachers: async (id, signal) =>
      readCoTeachers((await call.read(route`/item/deployment/${id}/co-owners`, signal)).row()),
    saveDeploymentCoTeachers: (id, userIds, signal) =>
      call.act("PUT", route`/item/deployment/${id}/co-owners`, { co_owners: userIds }, signal),
    async deploymentLinks(id, renew, signal) {
      const path = route`/item/deployment/${id}/download-csv` + (renew ? "?regenerate=true" : "");
      return readViewerLinks(await call.text(path, !renew, signal));
    },
    deleteDeployment(id, permanent, signal) {
      const path = route`/item/deployment/${id}` + (permanent ? "?permanent=true" : "");
      return call.act("DELETE", path, undefined, signal, CLASS_WORK);
    },
  };
}
