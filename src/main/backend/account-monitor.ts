import { type ErrorData, reasonOf, toIsardError } from "../../common/errors";
import { type AccountStatus, Emitter, type Services, type Unsubscribe } from "../services";

export interface AccountView extends AccountStatus {
  /** A counter that goes up each time the account is closed. The page must then drop its cached data. */
  epoch: number;
  /** Whether the user has chosen this server. On a first run it is only a suggestion, and must not be contacted. */
  isChosen: boolean;
  /** Every saved profile. */
  profiles: AccountStatus[];
}

/** The account's state, or the error from reading its stored files. */
export type AccountReport = { view: AccountView } | { error: ErrorData };

/** How often the stored session is read. File watching fails on network homes, and a long timer stops during sleep. */
const POLL_MS = 1000;
const RENEWAL_RETRY_MS = 10_000;

/** Watches the session that the window shares with the CLI, and renews it while the window is idle. */
export class AccountMonitor {
  private readonly reports = new Emitter<AccountReport>();
  private readonly timer = setInterval(() => void this.tick(), POLL_MS).unref();
  private polling: Promise<unknown> = Promise.resolve();
  private last: AccountReport | undefined;
  private identity: string | undefined;
  private hasUser = false;
  private epoch = 0;
  private renewing = false;
  private retryAt = 0;

  constructor(
    private readonly services: Services,
    /** Closes the account, and all that the window holds of its user. */
    private readonly onUserChanged: (change: { hadUser: boolean }) => Promise<void>,
  ) {}

  /** Calls `listener` with the report now and after each change. */
  async watch(listener: (report: AccountReport) => void): Promise<Unsubscribe> {
    listener(await this.refresh());
    return this.reports.listen(listener);
  }

  /**
   * Reads the stored session now. Call it after changing the account, so that the page need not wait for the next
   * poll.
   */
  refresh(): Promise<AccountReport> {
    const polled = this.polling.then(async () => {
      const report = await this.poll().then(
        (view) => ({ view }),
        (error: unknown) => ({ error: toIsardError(error).describe("app") }),
      );
      const changed = JSON.stringify(report) !== JSON.stringify(this.last);
      this.last = report;
      if (changed) this.reports.emit(report);
      return report;
    });
    this.polling = polled;
    return polled;
  }

  async close(): Promise<void> {
    clearInterval(this.timer);
    await this.polling;
  }

  private get view(): AccountView | undefined {
    return this.last && "view" in this.last ? this.last.view : undefined;
  }

  private async poll(): Promise<AccountView> {
    const { services } = this;
    const { profiles, storedAccount: account } = services;
    const [{ name, origin, ca, fingerprint }, saved] = await Promise.all([profiles.current(), profiles.list()]);
    const status = await account.status();

    const identity = JSON.stringify([name, origin, ca, fingerprint, status.user?.id, status.user?.role]);
    if (this.identity !== undefined && identity !== this.identity) {
      await this.onUserChanged({ hadUser: this.hasUser });
      this.epoch++;
    } else if (this.view?.state === "ended" && status.state === "signed-in") {
      // The same user has signed in again, so terminals and tasks are kept and only the event socket reconnects.
      services.openAccount().then(({ watcher }) => watcher.reconnect(), this.logFailure);
    }
    this.identity = identity;
    this.hasUser = status.user !== null;

    const all = await Promise.all(saved.profiles.map((profile) => account.status(profile)));
    const isChosen =
      all.some(({ profile }) => profile === name) || Boolean(services.frontEnd.environment.env.ISARD_URL);
    return { ...status, epoch: this.epoch, isChosen, profiles: all };
  }

  private async tick(): Promise<void> {
    await this.refresh();
    if (this.view?.state !== "signed-in" || this.renewing || Date.now() < this.retryAt) return;
    this.renewing = true;
    try {
      // `token` makes a request only when the token is about to expire.
      await (await this.services.openAccount()).session.token();
    } catch (error) {
      this.logFailure(error);
      this.retryAt = Date.now() + RENEWAL_RETRY_MS;
    } finally {
      this.renewing = false;
    }
  }

  private readonly logFailure = (error: unknown): void => this.services.frontEnd.log(`Session: ${reasonOf(error)}`);
}
