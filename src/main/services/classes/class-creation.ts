import { createHash } from "node:crypto";
import { IsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Deployment, Named, SchoolClass, StudentDesktop } from "../../../common/model";
import { isCreating } from "../../../common/states";
import type { IsardApi } from "../../isardvdi/api";
import type { Storage } from "../../system/storage";
import { sleep, withDeadline } from "../../system/time";
import type { WaitOptions } from "../desktops/state-reader";
import type { Watcher } from "../live-data/types";
import { listNames } from "../names/resolve";
import type { OperationContext } from "../operations/operation-context";
import { forEachDeployment } from "./for-each-deployment";

const CREATE_SECONDS = 600;

/** How long a class must go without a new desktop. The server adds about four a second. */
const QUIET_MS = {
  /** Before it counts as complete. */
  complete: 1500,
  /** Before more desktops are requested. It is longer, since a mistake makes duplicates. */
  request: 3000,
  /** Before the desktops that are known to be missing are given up. */
  failed: 10_000,
};

export function isBeingCreated(desktop: StudentDesktop): boolean {
  return isCreating(desktop) || desktop.state === "Verifying";
}

/**
 * Follows the desktops that the server creates for a class in the background. No route says that this has ended, and
 * the list of members is not enough: on 16 it lacks all who are in groups, and on 17 those in secondary groups.
 */
export class ClassCreation {
  constructor(
    private readonly api: Pick<IsardApi, "deploymentMembers" | "findPeople">,
    private readonly watcher: Watcher,
    private readonly storage: Pick<Storage, "locked">,
  ) {}

  /**
   * Sends a request that adds the missing desktops, once none is still to come. The server would create those twice.
   * The lock keeps another process from sending its own at the same moment.
   */
  requestWhenIdle(
    deployment: Deployment,
    send: (desktops: StudentDesktop[]) => Promise<void>,
    options: WaitOptions,
    ctx: OperationContext,
  ): Promise<void> {
    const request = async (): Promise<void> => {
      const desktops = await withTimeLimit(deployment, options, ctx, (each) =>
        this.waitUntilQuiet(deployment, QUIET_MS.request, each),
      );
      await send(desktops);
    };
    // The id comes from the server, so it is no safe file name.
    const name = createHash("sha256").update(deployment.id).digest("hex").slice(0, 16);
    return this.storage.locked(`class-${name}`, request, ctx.signal);
  }

  /** Waits until the class has its desktops. Throws if the server stops before a known member has theirs. */
  async waitUntilComplete(schoolClass: SchoolClass, options: WaitOptions, ctx: OperationContext): Promise<void> {
    await forEachDeployment(schoolClass, (deployment) => this.waitForDeployment(deployment, options, ctx));
  }

  private waitForDeployment(deployment: Deployment, options: WaitOptions, outer: OperationContext): Promise<void> {
    return withTimeLimit(deployment, options, outer, async (ctx) => {
      let count: number | undefined;
      let grewAt = 0;
      let activeIds: Set<string> | undefined;
      for (;;) {
        const desktops = await this.waitUntilQuiet(deployment, QUIET_MS.complete, ctx);
        if (desktops.length !== count) [count, grewAt] = [desktops.length, Date.now()];
        let missing = await this.membersMissingDesktops(deployment, desktops, ctx);
        if (missing.length > 0) {
          // A disabled account stays a member and gets no desktop. Only the search leaves it out.
          activeIds ??= new Set((await this.api.findPeople("users", "", ctx.signal)).map(({ id }) => id));
          missing = missing.filter(({ id }) => activeIds?.has(id));
        }
        if (missing.length === 0) return;
        if (Date.now() - grewAt + QUIET_MS.complete >= QUIET_MS.failed) {
          throw new IsardError("class-desktops-missing", { name: deployment.name, names: listNames(missing) });
        }
      }
    });
  }

  private async membersMissingDesktops(
    { id }: Deployment,
    desktops: StudentDesktop[],
    { signal }: OperationContext,
  ): Promise<Named[]> {
    const { members, desktopsEach } = await this.api.deploymentMembers(id, signal);
    return members.filter((member) => desktops.filter(({ student }) => student.id === member.id).length < desktopsEach);
  }

  /** Waits until every desktop is created and none has appeared for `quietMs`, and returns them. */
  private async waitUntilQuiet(
    { id, name }: Deployment,
    quietMs: number,
    { signal, progress }: OperationContext,
  ): Promise<StudentDesktop[]> {
    const feed = this.watcher.classDesktops(id);
    const onChange = (desktops: StudentDesktop[]): void => {
      const count = desktops.filter((desktop) => !isBeingCreated(desktop)).length;
      progress?.({ step: msg("class-making-desktops", { name, count }) });
    };
    for (;;) {
      const created = await feed.waitForList((desktops) => !desktops.some(isBeingCreated), { signal, onChange });
      const ids = new Set(created.map((desktop) => desktop.id));
      await sleep(quietMs, signal);
      const desktops = await feed.refresh(signal);
      if (desktops.every((desktop) => ids.has(desktop.id))) return desktops;
    }
  }
}

function withTimeLimit<T>(
  { name }: Deployment,
  { timeoutSeconds: seconds = CREATE_SECONDS }: WaitOptions,
  ctx: OperationContext,
  task: (ctx: OperationContext) => Promise<T>,
): Promise<T> {
  const error = (): Error => new IsardError("class-still-being-made", { name, seconds });
  // The quiet period is added, so that a short timeout does not fail on a class that is already complete.
  const limit = seconds + QUIET_MS.request / 1000;
  return withDeadline({ seconds: limit, signal: ctx.signal, error }, (signal) => task({ ...ctx, signal }));
}
