import type { Deployment } from "../../../common/model";
import { sortByName } from "../../../common/names/normalize";
import type { IsardApi } from "../../isardvdi/api";
import { Selector } from "../names/selector";
import { requirePermission } from "../operations/require-permission";

/** Finds the classes that the user owns or co-teaches. The server calls them deployments. A student is refused. */
export function classSelector(api: IsardApi): Selector<Deployment> {
  return new Selector({
    noun: "class",
    async list(ctx) {
      await requirePermission(api, "manage-classes", ctx);
      return sortByName(await api.deployments(ctx.signal));
    },
  });
}
