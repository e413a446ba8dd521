import { trashOf } from "../../state/database";
import { ownedTrashEntry, purge, restore } from "../../state/trash";
import { type ApiRoute, forUser } from "../route";
import { listedTrashEntry } from "../shapes/records";
import { deleted } from "./replies";

export const recycleBinRoutes: ApiRoute[] = [
  forUser("GET /items/recycle-bin", ({ world, user }) => ({
    entries: trashOf(world, user).map((entry) => listedTrashEntry(world, entry)),
  })),
  forUser("GET /item/recycle-bin/count", ({ world, user }) => trashOf(world, user).length),
  forUser("GET /item/recycle-bin/get-user-cutoff-time", ({ world: { settings } }) => ({
    recycle_bin_cutoff_time: settings.recycleBinHours,
    recycle_bin_cuttoff_time: settings.recycleBinHours,
  })),
  forUser("PUT /item/recycle-bin/:id/restore", ({ world, user }, id) => {
    restore(world, ownedTrashEntry(world, user, id));
    return { id };
  }),
  forUser("DELETE /item/recycle-bin/empty", ({ world, user }) => {
    for (const entry of trashOf(world, user)) purge(world, entry);
    return deleted(false);
  }),
  forUser("DELETE /item/recycle-bin/:id", ({ world, user }, id) => {
    purge(world, ownedTrashEntry(world, user, id));
    return deleted(false);
  }),
];
