import { binOf, ownedBinEntry, purge, restore } from "../../state/trash";
import { forUser, type Route } from "../route";
import { listedBinEntry } from "../shapes/records";
import { deleted } from "./answers";

export const recycleBinRoutes: Route[] = [
  forUser("GET /items/recycle-bin", ({ world, user }) => ({
    entries: binOf(world, user).map((entry) => listedBinEntry(world, entry)),
  })),
  forUser("GET /item/recycle-bin/count", ({ world, user }) => binOf(world, user).length),
  forUser("GET /item/recycle-bin/get-user-cutoff-time", ({ world: { settings } }) => ({
    recycle_bin_cutoff_time: settings.recycleBinHours,
    recycle_bin_cuttoff_time: settings.recycleBinHours,
  })),
  forUser("PUT /item/recycle-bin/:id/restore", ({ world, user }, id) => {
    restore(world, ownedBinEntry(world, user, id));
    return { id };
  }),
  forUser("DELETE /item/recycle-bin/empty", ({ world, user }) => {
    for (const entry of binOf(world, user)) purge(world, entry);
    return deleted(false);
  }),
  forUser("DELETE /item/recycle-bin/:id", ({ world, user }, id) => {
    purge(world, ownedBinEntry(world, user, id));
    return deleted(false);
  }),
];
