import { randomUUID } from "node:crypto";
import * as z from "zod/mini";
import { textReply } from "../../http/reply";
import { jsonOf } from "../../http/request";
import { usableTemplate } from "../../state/access";
import { NOBODY } from "../../state/defaults";
import {
  changeRoster,
  createDeployment,
  deleteDeployment,
  deploymentsOf,
  desktopsIn,
  fillDeployment,
  setCoOwners,
  startDeployment,
  stopDeployment,
  toggleVisibility,
  withUser,
} from "../../state/deployments";
import { checkTemplateReady } from "../../state/desktops";
import { withChanges } from "../../state/edits";
import { orNotFound, UncaughtServerError } from "../../state/errors";
import { checkViewers, refuseForbiddenHardware } from "../../state/hardware";
import { requireBastion } from "../../state/targets";
import type { Deployment, DesktopSpec } from "../../state/types";
import { bodyOf, ids } from "../input";
import { type ApiRoute, forAdvanced, OWNER_ONLY, onDeployment, RawReply, type RouteContext } from "../route";
import { deploymentInfo, linksCsv, ownersOf } from "../shapes/deployments";
import { bastionCsv } from "./bastion-csv";
import { deploymentDetail, listedDeployment, videowall } from "./deployment-shapes";
import { created, deleted, flag, noContent } from "./replies";
import { changesOf, description, fromTemplate, name } from "./schemas";
import { groupsAndUsers } from "./sharing";

const newDeployment = z.object({
  name,
  description: z.nullish(description),
  allowed: groupsAndUsers.check(
    z.refine(({ groups, users }) => [groups, users].some((list) => list && list.length > 0)),
  ),
  create_owner_desktop: z._default(z.boolean(), true),
  visible: z._default(z.boolean(), false),
  co_owners: z._default(ids, []),
  user_permissions: z._default(z.array(z.literal("recreate")), []),
  desktops: z.array(fromTemplate).check(z.minLength(1)),
});

function desktopSpecOf({ world, user }: RouteContext, desktop: z.output<typeof fromTemplate>): DesktopSpec {
  const template = usableTemplate(world, user, desktop.template_id);
  if (template.state !== "CreatingTemplate") checkTemplateReady(world, template);
  const spec = { ...withChanges(template, changesOf(desktop)), templateId: template.id };
  checkViewers(spec);
  refuseForbiddenHardware(world, user, spec.hardware);
  return spec;
}

function create(call: RouteContext): RawReply {
  const { world, user } = call;
  const body = bodyOf(call, newDeployment);
  const allowed = { ...NOBODY, ...body.allowed };
  const id = randomUUID();
  createDeployment(world, user, {
    id,
    name: body.name,
    description: body.description ?? "",
    userId: user.id,
    coOwnerIds: body.co_owners,
    allowed: body.create_owner_desktop ? withUser(allowed, user.id) : allowed,
    visible: body.visible,
    desktopSpecs: body.desktops.map((desktop) => desktopSpecOf(call, desktop)),
    lacksReservables: !body.desktops[0]?.reservables,
    permissions: body.user_permissions,
  });
  return created({ id });
}

/** Edits the roster. Unlike on 16, an omitted owner loses their desktop, and new members wait for `recreate`. */
function editRoster(call: RouteContext, deployment: Deployment): RawReply {
  const { groups, users } = bodyOf(call, z.object({ allowed: groupsAndUsers })).allowed;
  if (groups === undefined) throw new UncaughtServerError("Failed to edit the deployment's users");
  changeRoster(call.world, call.user, deployment, { ...deployment.allowed, groups, users: users ?? false });
  return noContent();
}

function power(verb: string, act: (call: RouteContext, deployment: Deployment) => void): ApiRoute {
  return onDeployment(`PUT /item/deployment/:id/${verb}`, (call, deployment) => {
    orNotFound(desktopsIn(call.world, deployment)[0], "A desktop of the deployment");
    act(call, deployment);
    return noContent();
  });
}

export const deploymentRoutes: ApiRoute[] = [
  forAdvanced("GET /items/deployments", ({ world, user }) => ({
    deployments: deploymentsOf(world, user).map((deployment) => listedDeployment(world, user, deployment)),
  })),
  forAdvanced("POST /item/deployment", create),
  onDeployment("GET /item/deployment/:id", ({ world }, deployment) => deploymentDetail(world, deployment)),
  onDeployment("GET /item/deployment/:id/videowall", ({ world }, deployment) => videowall(world, deployment)),
  onDeployment("GET /item/deployment/:id/info", ({ world }, deployment) => {
    if (deployment.lacksReservables) throw new UncaughtServerError("Failed to retrieve the deployment's info");
    return deploymentInfo(world, deployment);
  }),
  onDeployment("GET /item/deployment/:id/permissions", (_, { permissions }) => permissions),
  power("start", ({ world, user }, deployment) => startDeployment(world, user, deployment)),
  power("stop", ({ world }, deployment) => stopDeployment(world, deployment, { force: false })),
  onDeployment("PUT /item/deployment/:id/toggle-visibility", ({ world, request }, deployment) => {
    toggleVisibility(world, deployment, jsonOf(request)?.stop_started_domains !== false);
    return { id: deployment.id };
  }),
  onDeployment("PUT /item/deployment/:id/recreate", ({ world }, deployment) => {
    fillDeployment(world, deployment);
    return { id: deployment.id };
  }),
  onDeployment("PUT /item/deployment/:id/edit-users", editRoster),
  onDeployment("GET /item/deployment/:id/co-owners", ({ world }, deployment) => ownersOf(world, deployment)),
  onDeployment(
    "PUT /item/deployment/:id/co-owners",
    (call, deployment) => {
      setCoOwners(call.world, deployment, bodyOf(call, z.object({ co_owners: ids })).co_owners);
      return { id: deployment.id };
    },
    OWNER_ONLY,
  ),
  onDeployment("GET /item/deployment/:id/bastion/csv", ({ world, user }, deployment) => {
    requireBastion(world, user);
    return new RawReply(textReply(200, bastionCsv(world, deployment), { "content-type": "text/csv; charset=utf-8" }));
  }),
  onDeployment("GET /item/deployment/:id/download-csv", (call, deployment) => {
    const csv = linksCsv(call.world, deployment, flag(call, "regenerate"));
    return new RawReply(textReply(200, csv, { "content-type": "text/csv; charset=utf-8" }));
  }),
  onDeployment(
    "DELETE /item/deployment/:id",
    (call, deployment) => deleted(deleteDeployment(call.world, deployment, flag(call, "permanent"))),
    OWNER_ONLY,
  ),
];
