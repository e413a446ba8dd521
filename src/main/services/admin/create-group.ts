import { IsardError } from "../../../common/errors";
import { MAX_GROUP_NAME_LENGTH } from "../../../common/groups";
import type { User } from "../../../common/model";
import { foldName } from "../../../common/names/normalize";
import { checkNaming } from "../../../common/names/validate";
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
  const { length } = [...name];
  if (length === 0 || length > MAX_GROUP_NAME_LENGTH)
    throw new IsardError("group-name-length", { max: MAX_GROUP_NAME_LENGTH, length });
  if (/\p{Cc}/u.test(name)) throw new IsardError("name-control-character");
  checkNaming({ description: input.description });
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
