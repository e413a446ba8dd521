import { IsardError } from "../../../common/errors";
import type { User } from "../../../common/model";
import { foldName } from "../../../common/names/normalize";
import type { Group } from "../../../common/users";
import type { OperationContext } from "../operations/operation-context";
import { sendOnce } from "../operations/send-once";
import type { AdminDeps } from "./deps";
import { groupsOf, requireManager } from "./directory";

export interface NewGroup {
  name: string;
  description?: string;
}

export async function createGroup(deps: AdminDeps, input: NewGroup, ctx: OperationContext): Promise<Group> {
  const manager = await requireManager(deps, ctx);
  const name = input.name.trim().normalize();
  // The server would accept "smx 1a" beside "SMX 1A", and an import could not tell them apart.
  const namesake = (await groupsOf(deps, manager, ctx)).find((group) => foldName(group.name) === foldName(name));
  if (namesake) throw new IsardError("name-in-use", { name: namesake.name });
  return addGroup(deps, manager, { ...input, name }, ctx);
}

/** Creates a group whose name the caller has checked. */
export function addGroup(
  deps: AdminDeps,
  manager: User,
  { name, description = "" }: NewGroup,
  ctx: OperationContext,
): Promise<Group> {
  return sendOnce(
    () => deps.adminApi.createGroup({ name, description, categoryId: manager.category.id }, ctx.signal),
    async () => (await groupsOf(deps, manager, ctx)).find((group) => group.name === name),
    ctx.signal,
  );
}
