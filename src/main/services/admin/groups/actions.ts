import type { Group } from "../../../../common/users";
import type { OperationContext } from "../../operations/operation-context";
import { createGroup } from "../create-group";
import type { AdminDeps } from "../deps";
import { groupsOf, requireManager } from "../directory";

async function list(deps: AdminDeps, ctx: OperationContext): Promise<Group[]> {
  return groupsOf(deps, await requireManager(deps, ctx), ctx);
}

export const groupActions = { list, create: createGroup };
