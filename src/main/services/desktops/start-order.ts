import type { Desktop, Named } from "../../../common/model";
import { readMachineKey } from "../../../common/names/machines";

type OwnedDesktop = Desktop & { student?: Named | null };

/**
 * Holds back a student's other desktops until the first one runs. The server picks the VLAN of a personal network when
 * an owner's first desktop starts, so two that start together can end up on different networks. An instance serves one action.
 */
export class StartOrder {
  /** By owner, a function that waits for the desktops started so far, and says whether one of them runs. */
  private readonly waits = new Map<string, () => Promise<boolean>>();

  /** Calls `request` once an earlier desktop of the same owner runs, or all the earlier ones have failed. */
  start<D extends OwnedDesktop>(
    desktop: D,
    request: () => Promise<D>,
    waitUntilRunning: (started: D) => Promise<unknown>,
  ): Promise<D> {
    const owner = ownerOf(desktop);
    const earlierRuns = this.waits.get(owner)?.() ?? Promise.resolve(false);
    const started = earlierRuns.then(request);
    const thisRuns = (): Promise<boolean> =>
      started.then(waitUntilRunning).then(
        () => true,
        () => false,
      );
    this.waits.set(owner, async () => (await earlierRuns) || thisRuns());
    return started;
  }
}

/** The key of the desktops that start in order. Of the user's own desktops, only the machines of labs do. */
function ownerOf({ id, name, student, deploymentId }: OwnedDesktop): string {
  if (student) return `student ${student.id}`;
  return deploymentId !== null && readMachineKey(name) !== null ? "user" : `desktop ${id}`;
}
