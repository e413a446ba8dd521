import { connectAdminApi } from "../../isardvdi/admin/api";
import { categoryActions } from "../admin/category/actions";
import type { AdminDeps } from "../admin/deps";
import { groupActions } from "../admin/groups/actions";
import { importActions } from "../admin/import/actions";
import { userActions } from "../admin/users/actions";
import { type BoundActions, bindActions } from "../operations/bind-actions";
import type { ServerServices } from "./server";

/** The actions of a category's manager. */
export interface Admin {
  readonly users: BoundActions<typeof userActions & typeof importActions>;
  readonly groups: BoundActions<typeof groupActions>;
  readonly category: BoundActions<typeof categoryActions>;
}

export function createAdmin({ api, host, transport }: ServerServices): Admin {
  const deps: AdminDeps = { api, host, adminApi: connectAdminApi(transport) };
  return {
    users: bindActions(deps, { ...userActions, ...importActions }),
    groups: bindActions(deps, groupActions),
    category: bindActions(deps, categoryActions),
  };
}
