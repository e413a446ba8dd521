import { IsardError, usageError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Desktop } from "../../../common/model";
import { sortByName } from "../../../common/names/normalize";
import type { DesktopApi } from "../../isardvdi/api";
import type { NamesCache } from "../names/cache";
import { Selector } from "../names/selector";

/** Finds the user's own desktops. Each listing is one request, and refreshes the names for shell completion. */
export function desktopSelector(api: DesktopApi, names: NamesCache): Selector<Desktop> {
  return new Selector({
    noun: "desktop",
    async list({ signal }) {
      const desktops = sortByName(await api.desktops(signal));
      await names.remember("desktops", desktops);
      return desktops;
    },
    unlisted: () => new IsardError("desktop-unlisted"),
    checkName: refuseGuestUser,
    hint: ({ state }) => state,
  });
}

/** Refuses `root@web`, as typed for ssh. Taken for a typo, it would open another user's shell without saying so. */
function refuseGuestUser(typed: string, desktops: readonly Desktop[]): void {
  const name = /^[\w.-]+@(.+)$/.exec(typed)?.[1];
  if (name === undefined || desktops.some((desktop) => desktop.name.includes("@"))) return;
  throw usageError(msg("desktop-name-has-user"), msg("desktop-name-has-user-hint", { name }));
}
