import type { Desktop } from "../../../common/model";
import { isRunning } from "../../../common/states";
import type { FoundDesktop } from "../desktops/finder";
import type { Feed } from "../live-data/types";
import type { GuestsDeps } from "./deps";
import type { SshConnection } from "./ssh/bastion/ssh-connection";

/**
 * Drops a long-lived connection when its desktop powers off. A guest whose power is cut closes nothing, so the
 * connection would look alive for more than a minute.
 */
export function dropAtPowerOff({ watcher }: GuestsDeps, found: FoundDesktop, connection: SshConnection): void {
  const { id: desktopId, deploymentId, inClass } = found;
  const feed: Feed<Desktop> = inClass && deploymentId ? watcher.classDesktops(deploymentId) : watcher.desktops;
  // The first list may be older than the desktop's start, so only a change from on to off counts.
  let wasOn = false;
  const unsubscribe = feed.subscribe((update) => {
    if (update.type === "error") return;
    const desktop = (update.type === "list" ? update.items : update.changed).find(({ id }) => id === desktopId);
    if (!desktop && update.type === "changes" && !update.removed.includes(desktopId)) return;
    if (desktop && mayAnswer(desktop)) wasOn = true;
    else if (wasOn) connection.drop();
  });
  void connection.ended.then(unsubscribe);
}

function mayAnswer(desktop: Desktop): boolean {
  return isRunning(desktop) || desktop.state === "Shutting-down" || desktop.state === "Unknown";
}
