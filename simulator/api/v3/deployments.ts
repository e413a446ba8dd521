import { randomUUID } from "node:crypto";
import * as z from "zod/mini";
import { jsonReply } from "../../http/reply";
import { mayUse, ownedDesktop, usableTemplate } from "../../state/access";
import { NOBODY } from "../../state/defaults";
import { editRecipe } from "../../state/deployment-edits";
import {
  changeRoster,
  createDeployment,
  deleteDeployment,
  deploymentsOf,
  desktopsIn,
  fillDeployment,
  membersOf,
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
import { ServerError, UncaughtServerError } from "../../state/errors";
import { checkViewers } from "../../state/hardware";
import type { Deployment } from "../../state/types";
import { allowedInput, bodyOf, ids } from "../input";
import { type ApiRoute, forAdvanced, OWNER_ONLY, onDeployment, RawReply, type RouteContext } from "../route";
import type { Json } from "../shapes/common";
import { countedDeployment, deploymentInfo, linksCsv, memberDesktop, ownersOf } from "../shapes/deployments";
import { changesOf, escapeHtml, settings, text } from "./schemas";

const newDeployment = z.extend(settings, {
  id: z.optional(text(1)),
  name: text(1, 50),
  template_id: z.string(),
  desktop_name: z.optional(text(1)),
  visible: z._default(z.boolean(), false),
  allowed: z.optional(allowedInput),
  user_permissions: z._default(z.array(z.literal("recreate")), []),
});

function create(call: RouteContext): Json {
  const { world, user } = call;
  const body = bodyOf(call, newDeployment);
  const { id = randomUUID(), name, description = "", visible, allowed, hardware } = body;
  const template = usableTemplate(world, user, body.template_id);
  if (!mayUse(world, user, template)) throw new ServerError("forbidden", "This template is not shared with the user");
  checkTemplateReady(world, template);
  // The schema marks these as optional, but the handler fails without them.
  const needed = [
    allowed?.groups,
    allowed?.users,
    hardware?.memory,
    hardware?.videos,
    hardware?.reservables,
    body.guest_properties?.viewers,
  ];
  if (needed.includes(undefined)) throw new UncaughtServerError("KeyError");
  const changes = changesOf({ ...body, hardware: { interfaces: [], ...hardware } });
  const spec = newDesktopSpec(template, { ...changes, description, name: body.desktop_name ?? name });
  checkViewers(spec);
  createDeployment(world, user, {
    id,
    name,
    description,
    userId: user.id,
    coOwnerIds: [],
    allowed: withUser({ ...NOBODY, ...allowed }, user.id),
    visible,
    desktopSpecs: [spec],
    permissions: body.user_permissions,
  });
  return { id };
}

const editedDeployment = z.extend(settings, {
  name: text(1, 50),
  desktop_name: z.optional(text(1, 50)),
  image: z.optional(z.object({ type: z.enum(["user", "stock"]), id: z.optional(z.string()) })),
  user_permissions: z.optional(z.array(z.literal("recreate"))),
});

/** Edits a deployment and its desktops. A text that is left out is replaced by its default, and is not kept. */
function edit(call: RouteContext, deployment: Deployment): void {
  const { world, user } = call;
  const { id, desktopSpecs } = deployment;
  refuseUnlessStopped(world, deployment);
  const body = bodyOf(call, editedDeployment);
  const { name, description = "", hardware, user_permissions: permissions } = body;
  refuseTakenDeploymentName(world, user, { id, name });
  // The schema marks these as optional, but the handler fails without them.
  const needed = [hardware?.memory, hardware?.interfaces, hardware?.reservables, body.guest_properties, body.image];
  if (!permissions || needed.includes(undefined)) throw new UncaughtServerError("KeyError");
  const changes = { ...changesOf(body), description, name: body.desktop_name ?? name };
  for (const spec of desktopSpecs) {
    checkViewers(withChanges(spec, changes));
    editRecipe(world, id, spec.recipeId, changes);
  }
  world.deployments.update(id, { name, description, permissions });
}

/** Adds the missing desktops. Their stored name is escaped again, so the next call does not find them. */
function recreate({ world }: RouteContext, deployment: Deployment): void {
  fillDeployment(world, deployment, (name) => {
    if (escapeHtml(name).length > 50) throw new ServerError("bad_request", "name: max length is 50");
    return escapeHtml(name);
  });
}

/** Edits the roster. The editing user is added to it, and new members get their desktops at once. */
function editRoster(call: RouteContext, deployment: Deployment): void {
  const { world, user } = call;
  const { groups, users } = bodyOf(call, z.object({ allowed: allowedInput })).allowed;
  if (groups === undefined || users === undefined) throw new UncaughtServerError("KeyError");
  const allowed = withUser({ ...NOBODY, groups, users }, user.id);
  const memberIds = membersOf(world, deployment.allowed).map(({ id }) => id);
  const hasClash = world.desktops.find(
    ({ name, userId, deploymentId }) =>
      deploymentId === null && name === deployment.desktopSpecs[0]?.name && memberIds.includes(userId),
  );
  if (hasClash) {
    // The roster is saved before the name is checked.
    world.deployments.update(deployment.id, { allowed });
    throw new ServerError("conflict", "A member already has a desktop of that name", "new_desktop_name_exists");
  }
  recreate(call, changeRoster(world, user, deployment, allowed));
}

export const deploymentRoutes: ApiRoute[] = [
  forAdvanced("PUT /deployments/domain/visible/:id", ({ world, user }, id) =>
    toggleDesktopVisibility(world, ownedDesktop(world, user, id)),
  ),
  forAdvanced("GET /deployments", ({ world, user }) =>
    deploymentsOf(world, user).map((each) => countedDeployment(world, each)),
  ),
  forAdvanced("POST /deployments", create),
  onDeployment("GET /deployment/:id", ({ world }, deployment) => ({
    ...countedDeployment(world, deployment),
    desktops: desktopsIn(world, deployment).map((desktop) => memberDesktop(world, desktop)),
  })),
  onDeployment("GET /deployment/info/:id", ({ world }, deployment) => deploymentInfo(world, deployment)),
  onDeployment("GET /deployment/permissions/:id", (_, { permissions }) => permissions),
  onDeployment("PUT /deployments/start/:id", ({ world, user }, deployment) => startDeployment(world, user, deployment)),
  onDeployment("PUT /deployments/stop/:id", ({ world }, deployment) =>
    stopDeployment(world, deployment, { force: true }),
  ),
  onDeployment("PUT /deployments/visible/:id", (call, deployment) => {
    const body = bodyOf(call, z.object({ stop_started_domains: z.nullish(z.boolean()) }));
    toggleVisibility(call.world, deployment, body.stop_started_domains === true);
  }),
  onDeployment("PUT /deployments/:id", recreate),
  onDeployment("PUT /deployment/:id", edit),
  onDeployment("PUT /deployment/users/:id", editRoster),
  onDeployment("GET /deployment/co-owners/:id", ({ world }, deployment) => ownersOf(world, deployment)),
  onDeployment(
    "PUT /deployment/co-owners/:id",
    (call, deployment) => setCoOwners(call.world, deployment, bodyOf(call, z.object({ co_owners: ids })).co_owners),
    OWNER_ONLY,
  ),
  onDeployment("GET /deployments/directviewer_csv/:id", ({ world, request }, deployment) => {
    const csv = linksCsv(world, deployment, Boolean(request.url.searchParams.get("reset")));
    return new RawReply(jsonReply(200, csv, { "content-type": "text/csv" }));
  }),
  onDeployment(
    "DELETE /deployments/:id",
    ({ world }, deployment) => void deleteDeployment(world, deployment, false),
    OWNER_ONLY,
  ),
  onDeployment(
    "DELETE /deployments/:id/:permanent",
    ({ world }, deployment) => void deleteDeployment(world, deployment, true),
    OWNER_ONLY,
  ),
];
