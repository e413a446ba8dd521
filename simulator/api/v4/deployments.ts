import { randomUUID } from "node:crypto";
import * as z from "zod/mini";
import { textReply } from "../../http/reply";
import { jsonOf } from "../../http/request";
import { ownedDesktop, usableTemplate } from "../../state/access";
import { NOBODY } from "../../state/defaults";
import { addRecipes, deleteRecipes, editRecipe, requireRecipe } from "../../state/deployment-edits";
import {
  changeRoster,
  createDeployment,
  deleteDeployment,
  deploymentsOf,
  desktopsIn,
  fillDeployment,
  refuseTakenDeploymentName,
  refuseUnlessStopped,
  setCoOwners,
  startDeployment,
  stopDeployment,
  toggleDesktopVisibility,
  toggleVisibility,
  withUser,
} from "../../state/deployments";
import { checkTemplateReady } from "../../state/desktops";
import { newDesktopSpec, withChanges } from "../../state/edits";
import { orNotFound, ServerError, UncaughtServerError } from "../../state/errors";
import { checkViewers, refuseForbiddenHardware } from "../../state/hardware";
import { requireBastion } from "../../state/targets";
import type { Deployment, DesktopSpec } from "../../state/types";
import { bodyOf, ids } from "../input";
import { type ApiRoute, forAdvanced, forUser, OWNER_ONLY, onDeployment, RawReply, type RouteContext } from "../route";
import type { Json } from "../shapes/common";
import { deploymentInfo, linksCsv, ownersOf } from "../shapes/deployments";
import { bastionCsv } from "./bastion-csv";
import { deploymentDetail, listedDeployment, videowall, webappDesktop } from "./deployment-shapes";
import { created, deleted, flag, noContent } from "./replies";
import { changesOf, description, fromTemplate, name, settings } from "./schemas";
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
  const spec = newDesktopSpec(template, changesOf(desktop));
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

const recipeEdit = z.extend(settings, { tag_desktop_id: z.string(), name: z.optional(name) });

const editedDeployment = z.extend(settings, {
  name: z.optional(name),
  user_permissions: z.optional(z.array(z.literal("recreate"))),
  desktops_to_create: z._default(z.array(fromTemplate), []),
  desktops_to_edit: z._default(z.array(recipeEdit), []),
  desktops_to_delete: z._default(ids, []),
  desktop_name: z.optional(z.string().check(z.minLength(1), z.maxLength(50))),
});

/** The edits of recipes. The older form changes every recipe, and is dropped when the newer one is sent. */
function recipeEdits(body: z.output<typeof editedDeployment>, deployment: Deployment): z.output<typeof recipeEdit>[] {
  const { desktop_name, hardware, guest_properties, reservables, desktops_to_edit } = body;
  if (desktops_to_edit.length > 0 || !(desktop_name || hardware || guest_properties || reservables))
    return desktops_to_edit;
  const edit = { name: desktop_name, hardware, guest_properties, reservables };
  return deployment.desktopSpecs.map(({ recipeId }) => ({ ...edit, tag_desktop_id: recipeId }));
}

/** Creates, edits and deletes recipes, in that order, and then edits the deployment. A failure undoes nothing. */
function edit(call: RouteContext, deployment: Deployment): Json {
  const { world, user } = call;
  const { id } = deployment;
  refuseUnlessStopped(world, deployment);
  const body = bodyOf(call, editedDeployment);
  const { desktops_to_create: added, desktops_to_delete: deletedIds } = body;
  const edits = recipeEdits(body, deployment).filter((each) => !deletedIds.includes(each.tag_desktop_id));
  for (const recipeId of [...deletedIds, ...edits.map((each) => each.tag_desktop_id)])
    requireRecipe(deployment, recipeId);
  if (body.name) refuseTakenDeploymentName(world, user, { id, name: body.name });

  if (added.length > 0)
    addRecipes(
      world,
      user,
      id,
      added.map((desktop) => desktopSpecOf(call, desktop)),
    );
  for (const each of edits) {
    if (each.guest_properties && !each.guest_properties.viewers)
      throw new UncaughtServerError("Failed to edit the deployment");
    refuseForbiddenHardware(
      world,
      user,
      withChanges(requireRecipe(deployment, each.tag_desktop_id), changesOf(each)).hardware,
    );
  }
  for (const each of edits) editRecipe(world, id, each.tag_desktop_id, changesOf(each));
  if (deletedIds.length >= world.deployments.require(id).desktopSpecs.length) {
    throw new ServerError("bad_request", "A deployment must keep one recipe");
  }
  deleteRecipes(world, id, deletedIds);
  world.deployments.update(id, {
    name: body.name ?? deployment.name,
    description: body.description ?? deployment.description,
    permissions: body.user_permissions ?? deployment.permissions,
  });
  return { id };
}

function power(verb: string, act: (call: RouteContext, deployment: Deployment) => void): ApiRoute {
  return onDeployment(`PUT /item/deployment/:id/${verb}`, (call, deployment) => {
    orNotFound(desktopsIn(call.world, deployment)[0], "A desktop of the deployment");
    act(call, deployment);
    return noContent();
  });
}

export const deploymentRoutes: ApiRoute[] = [
  forAdvanced("PUT /item/desktop/:id/toggle-deployment-visibility", ({ world, user }, id) => {
    toggleDesktopVisibility(world, ownedDesktop(world, user, id));
    return { id };
  }),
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
  onDeployment("PUT /item/deployment/:id/edit", edit),
  // This is the only route that tells a recipe's id. It leaves out the desktops of hidden deployments.
  forUser("GET /item/user/webapp-desktops", ({ world, user }) =>
    world.desktops
      .filter(({ userId, deploymentId, visible }) => userId === user.id && (!deploymentId || visible))
      .map((desktop) => webappDesktop(world, desktop)),
  ),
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
