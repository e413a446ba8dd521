import type { Desktop, SchoolClass } from "../../../common/model";
import type { IsardApi } from "../../isardvdi/api";
import type { Selector } from "../names/selector";

/** What the actions on GPU bookings need. */
export interface BookingDeps {
  api: IsardApi;
  /** The server's host name, for prompts. */
  host: string;
  desktops: Selector<Desktop>;
  classes: Selector<SchoolClass>;
  /** The time by the server's clock, in epoch milliseconds. */
  serverTime(): number;
}
