import * as z from "zod/mini";
import { ServerError } from "../../state/errors";
import { deleteOrTrash } from "../../state/trash";
import { ownedContents, releaseUser } from "../../state/users";
import { bodyOf, ids } from "../input";
import type { RouteContext } from "../route";
import type { Json } from "../shapes/common";
import { managedGroup } from "./access";
import { deletionCheckJson } from "./users";

export function checkGroupDeletion(call: RouteContext): Json {
  const { world } = call;
  const groups = bodyOf(call, z.object({ ids })).ids.map((id) => managedGroup(call, id));
  const users = world.users.filter(({ groupId }) => groups.some(({ id }) => id === groupId));
  return { ...deletionCheckJson(call, users), groups: groups.map(({ id, name }) => ({ id, name })) };
}

/** Deletes a group, its users and all that they own, as one entry in the caller's trash. */
export function deleteGroup(call: RouteContext, id: string): void {
  const { world, user } = call;
  if (user.groupId === id) throw new ServerError("precondition_required", `Can't delete your own group ${id}`);
  const group = managedGroup(call, id);
  const users = world.users.filter(({ groupId }) => groupId === id);
  const contents = { ...ownedContents(world, users), users, groups: [group] };
  deleteOrTrash(world, { name: group.name, kind: "group", userId: user.id }, contents, false);
  for (const member of users) {
    releaseUser(world, member);
    world.users.remove(member.id);
  }
  world.groups.remove(id);
}
