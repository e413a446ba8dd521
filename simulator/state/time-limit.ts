import type { Database } from "./database";
import { MINUTE, serverDate, wholeMinute } from "./dates";
import { preconditionError, ServerError } from "./errors";
import type { Desktop } from "./types";

export function warnOfShutdown(store: Database, desktop: Desktop): void {
  const { id, name, userId, shutdownAt, extensions } = desktop;
  if (shutdownAt === null) return;
  const { extendBy = 0, maxExtensions = 0 } = store.settings.timeLimit ?? {};
  store.notify(userId, "msg", {
    type: "warning",
    msg_code: "desktop-time-limit",
    params: {
      date: serverDate(shutdownAt),
      minutes: Math.round((shutdownAt - Date.now()) / MINUTE),
      name,
      // IsardVDI 17 leaves these out, though its web page looks for them.
      ...(store.api === "v3" && {
        desktop_id: id,
        extend_enabled: extendBy > 0 && extensions < maxExtensions,
        extend_time: extendBy,
      }),
    },
  });
}

function scheduleShutdown(store: Database, id: string, time: number, extensions: number): Desktop {
  const shutdownAt = wholeMinute(time);
  const at = (key: string, when: number, step: (desktop: Desktop) => void): void =>
    store.timers.after(`${key}:${id}`, when - Date.now(), () => {
      const desktop = store.desktops.get(id);
      if (desktop?.shutdownAt === shutdownAt) step(desktop);
    });
  const warnAt = shutdownAt - (store.settings.timeLimit?.warnBefore ?? 0) * MINUTE;
  at("warn", warnAt, (desktop) => warnOfShutdown(store, desktop));
  at("limit", shutdownAt + MINUTE, () => store.hypervisor.shutDown(id));
  return store.desktops.update(id, { shutdownAt, extensions });
}

export function applyTimeLimit(store: Database, id: string): void {
  const rule = store.settings.timeLimit;
  if (rule) scheduleShutdown(store, id, Date.now() + rule.minutes * MINUTE, 0);
}

/**
 * Extends a time limit. IsardVDI 16 adds the rule's extension; 17 restarts the whole limit, as often as it is asked.
 */
export function extendTimeLimit(store: Database, { id, state, shutdownAt, extensions }: Desktop): Desktop {
  if (state !== "Started") throw preconditionError("desktop_not_started", "The desktop is not running");
  if (shutdownAt === null) throw preconditionError("desktop_no_scheduled_shutdown", "No shutdown is scheduled");
  if (store.api === "v4") {
    applyTimeLimit(store, id);
    return store.desktops.require(id);
  }
  const rule = store.settings.timeLimit;
  if (!rule) throw preconditionError("desktop_no_timeout_rule", "No time limit applies to the desktop");
  if (rule.extendBy === 0) throw new ServerError("forbidden", "The limit is fixed", "desktop_extend_not_allowed");
  if (extensions >= rule.maxExtensions)
    throw preconditionError("desktop_max_extensions_reached", "No extension is left");
  return scheduleShutdown(store, id, shutdownAt + rule.extendBy * MINUTE, extensions + 1);
}
