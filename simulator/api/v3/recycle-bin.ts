import { trashOf } from "../../state/database";
import { ownedTrashEntry, purge, restore } from "../../state/trash";
import { type ApiRoute, forUser } from "../route";
import { listedTrashEntry, wholeTrashEntry } from "../shapes/records";

export const recycleBinRoutes: ApiRoute[] = [
  forUser("GET /recycle_bin/item_count/user", ({ world, user }) =>
    world.cachedTrash.get(user.id).map((entry) => listedTrashEntry(world, entry)),
  ),
  forUser("GET /recycle_bin/count", ({ world, user }) => trashOf(world, user).length),
  forUser("GET /recycle_bin/:id", ({ world, user }, id) => wholeTrashEntry(world, ownedTrashEntry(world, user, id))),
  forUser("GET /recycle-bin/user/cutoff-time", ({ world }) => ({
    recycle_bin_cuttoff_time: world.settings.recycleBinHours,
  })),
  forUser("PUT /recycle_bin/restore/:id", ({ world, user }, id) => {
    restore(world, ownedTrashEntry(world, user, id));
    return { recycle_bin_ids: [id] };
  }),
  forUser("DELETE /recycle_bin/empty", ({ world, user }) => {
    for (const entry of trashOf(world, user)) purge(world, entry);
  }),
  forUser("DELETE /recycle_bin/:id", ({ world, user }, id) => purge(world, ownedTrashEntry(world, user, id))),
];
