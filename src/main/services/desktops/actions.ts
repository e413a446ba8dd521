import type { OperationContext } from "../operations/operation-context";
import { allowedHardware, create } from "./create";
import type { CreateFromIsoInput } from "./create-from-iso";
import { deleteDesktops, reset } from "./delete-and-reset";
import type { DesktopDeps } from "./deps";
import type { EditDesktopInput } from "./edit";
import { diskSize, get, list, listPublicIds, listSettings, show } from "./list-and-show";
import { quota } from "./quota";
import { extend, restart, retry, start, stop, waitUntilRunning } from "./start-and-stop";

/** The actions on the user's own desktops, as `account.desktops` offers them. */
export const desktopActions = {
  list,
  listSettings,
  listPublicIds,
  get,
  show,
  diskSize,
  start,
  waitUntilRunning,
  stop,
  restart,
  retry,
  extend,
  create,
  createFromIso,
  edit,
  allowedHardware,
  delete: deleteDesktops,
  reset,
  quota,
};

// These two load on demand, since every command loads this file.
async function createFromIso(deps: DesktopDeps, input: CreateFromIsoInput, ctx: OperationContext) {
  return (await import("./create-from-iso")).createFromIso(deps, input, ctx);
}

async function edit(deps: DesktopDeps, input: EditDesktopInput, ctx: OperationContext) {
  return (await import("./edit")).edit(deps, input, ctx);
}
