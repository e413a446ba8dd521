import type { Notice } from "../../../common/model";
import type { Log } from "../../system/log";

/** The notices that waited on the server. It marks them as seen when they are read, so none may be dropped here. */
export class PendingNotices {
  private taking: Promise<Notice[]> | undefined;

  constructor(
    private readonly take: () => Promise<Notice[]>,
    private readonly log: Log,
  ) {}

  /** Asks the server until it has answered once. `show` returns false when nobody is there to read. */
  async deliver(show: (notice: Notice) => boolean): Promise<void> {
    this.taking ??= this.take();
    try {
      const waiting = await this.taking;
      while (waiting[0] && show(waiting[0])) waiting.shift();
    } catch (error) {
      this.taking = undefined;
      this.log(`notices: ${String(error)}`);
    }
  }
}
