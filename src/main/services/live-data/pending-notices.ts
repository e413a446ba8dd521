import type { Notice } from "../../../common/model";
import type { Log } from "../../system/log";

/** The user's unread notices. The server marks them as read when it sends them, so they are kept until shown. */
export class PendingNotices {
  private fetching: Promise<Notice[]> | undefined;

  constructor(
    private readonly fetchNotices: () => Promise<Notice[]>,
    private readonly log: Log,
  ) {}

  /** Shows the notices, which are fetched only once. `show` returns false if it showed nothing. */
  async deliver(show: (notice: Notice) => boolean): Promise<void> {
    this.fetching ??= this.fetchNotices();
    try {
      const waiting = await this.fetching;
      while (waiting[0] && show(waiting[0])) waiting.shift();
    } catch (error) {
      this.fetching = undefined;
      this.log(`notices: ${String(error)}`);
    }
  }
}
