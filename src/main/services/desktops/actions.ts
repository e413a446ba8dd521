import { cancelBooking, listBookings } from "./bookings";
import { allowedHardware, create, edit } from "./create-and-edit";
import { deleteDesktops, reset } from "./delete-and-reset";
import { get, list, listPublicIds, listSettings, show } from "./list-and-show";
import { quota } from "./quota";
import { extend, restart, retry, start, stop, waitUntilRunning } from "./start-and-stop";

/** The actions on the user's own desktops, as `account.desktops` offers them. */
export const desktopActions = {
  list,
  listSettings,
  listPublicIds,
  get,
  show,
  start,
  waitUntilRunning,
  stop,
  restart,
  retry,
  extend,
  create,
  edit,
  allowedHardware,
  delete: deleteDesktops,
  reset,
  quota,
  listBookings,
  cancelBooking,
};
