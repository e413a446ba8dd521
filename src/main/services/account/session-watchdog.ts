import type { Socket } from "node:net";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import { reasonOf } from "../../../common/errors";
import { parseJson } from "../../isardvdi/json";
import { SerialQueue } from "../../system/concurrency";
import type { Environment } from "../../system/environment";
import { isardCommand } from "../../system/install-location";
import type { Log } from "../../system/log";
import { childEnvironment, startProgram } from "../../system/programs";
import type { Profile } from "./profiles";
import type { StoredSession } from "./session-store";

/** One line of a watchdog's stdin, as JSON. The line `null` means that there is nothing to revoke. */
interface WatchedSession {
  profile: Profile;
  token: string;
}

/**
 * Runs `isard session-watchdog` for each session that is only in memory. That child revokes the session if this process
 * crashes, which closes the child's stdin. The token is sent through that pipe, so it is never on disk or in argv.
 */
export class SessionWatchdogs {
  /** Each child's stdin, by profile name. */
  private readonly pipes = new Map<string, Writable>();
  private readonly queue = new SerialQueue();

  constructor(
    private readonly environment: Environment,
    private readonly log: Log,
  ) {}

  /** Tells the profile's watchdog its current session. A failure is only logged, so that the user can still sign in. */
  update(profile: Profile, session: StoredSession | null): Promise<void> {
    return this.queue.run(() => this.send(profile, session)).catch(this.logFailure);
  }

  private async send(profile: Profile, session: StoredSession | null): Promise<void> {
    const { name } = profile;
    // An API key has no session to revoke.
    if (!session || session.ended || session.renewAt === null) {
      this.pipes.get(name)?.end("null\n");
      this.pipes.delete(name);
      return;
    }
    const running = this.pipes.get(name);
    const pipe = running?.writable ? running : await this.start();
    this.pipes.set(name, pipe);
    pipe.write(`${JSON.stringify({ profile, token: session.token } satisfies WatchedSession)}\n`);
  }

  private async start(): Promise<Writable> {
    const { environment } = this;
    const [program, ...args] = isardCommand();
    const child = await startProgram(environment, program, [...args, "session-watchdog"], {
      env: { ...childEnvironment(environment), ISARD_CONFIG_DIR: environment.configDir },
      detached: true,
      windowsHide: true,
      stdio: ["pipe", "ignore", "ignore"],
    });
    child.unref();
    return (child.stdin as Socket).unref().on("error", this.logFailure);
  }

  private readonly logFailure = (error: unknown): void => this.log(`Session watchdog: ${reasonOf(error)}`);
}

/** Reads a watchdog's stdin to its end, and returns the last session that was sent, if it is still open. */
export async function readWatchedSession(input: Readable): Promise<WatchedSession | null> {
  let last: WatchedSession | null = null;
  for await (const line of createInterface({ input })) {
    const message = parseJson(line) as WatchedSession | null | undefined;
    // A crash can cut the last line short.
    if (message !== undefined) last = message;
  }
  return last;
}
