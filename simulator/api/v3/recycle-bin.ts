import { binOf, ownedBinEntry, purge, restore } from "../../state/trash";
import { forUser, type Route } from "../route";
import { listedBinEntry } from "../shapes/records";

export const recycleBinRoutes: Route[] = [
  forUser("GET /recycle_bin/item_count/user", ({ world, user }) =>
    world.cachedBins.get(user.id).map((entry) => listedBinEntry(world, entry)),
  ),
  forUser("GET /recycle_bin/count", ({ world, user }) => binOf(world, user).length),
  forUser("GET /recycle-bin/user/cutoff-time", ({ world }) => ({
    recycle_bin_cuttoff_time: world.settings.recycleBinHours,
  })),
  forUser("PUT /recycle_bin/restore/:id", ({ world, user }, id) => {
    restore(world, ownedBinEntry(world, user, id));
    return { recycle_bin_ids: [id] };
  }),
  forUser("DELETE /recycle_bin/empty", ({ world, user }) => {
    for (const entry of binOf(world, user)) purge(world, entry);
  }),
  forUser("DELETE /recycle_bin/:id", ({ world, user }, id) => purge(world, ownedBinEntry(world, user, id))),
];
