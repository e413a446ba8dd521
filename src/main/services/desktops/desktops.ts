import { IsardError, isIsardError } from "../../../common/errors";
import { phrase } from "../../../common/messages/message";
import type { Desktop, Settings } from "../../../common/model";
import { sortByName } from "../../../common/names/normalize";
import { isRunning } from "../../../common/states";
import type { IsardApi } from "../../isardvdi/api";
import type { Watcher } from "../live-data/types";
import type { NamesCache } from "../names/cache";
import { listNames, type NameKind, type Resolving, resolveName } from "../names/resolve";
import { type Consent, obtainConsent } from "../operations/confirm-destructive";
import type { Work } from "../operations/operation-context";
import { type Outcome, runBatch } from "../operations/run-on-many";
import { changeOnce } from "../operations/send-once";
import { Power, WAIT_SECONDS, type Waiting } from "./power";

export const DESKTOP: NameKind = { noun: "desktop", listCommand: "isard list" };

/** How long a running desktop is given to report its address, which some guests never do. */
const ADDRESS_GRACE_SECONDS = 10;

/** The user's own desktops: finding them, and their power. Making and changing them is `DesktopEditor`'s. */
export class Desktops extends Power<Desktop> {
  constructor(
    protected override readonly api: IsardApi,
    watcher: () => Promise<Watcher>,
    private readonly names: NamesCache,
    private readonly server: string,
  ) {
    super(api, async () => (await watcher()).desktops);
  }

  /** By name. One request. */
  async list({ signal }: Work = {}): Promise<Desktop[]> {
    const desktops = sortByName(await this.api.desktops(signal));
    await this.names.remember("desktops", desktops);
    return desktops;
  }

  async get(id: string, work: Work = {}): Promise<Desktop> {
    const desktop = (await this.list(work)).find((listed) => listed.id === id);
    if (!desktop) throw new IsardError("desktop-unlisted");
    return desktop;
  }

  /** Those of `ids` that are still there. */
  async getMany(ids: readonly string[], work: Work = {}): Promise<Desktop[]> {
    const wanted = new Set(ids);
    const desktops = (await this.list(work)).filter(({ id }) => wanted.has(id));
    if (desktops.length === 0) throw new IsardError("desktop-unlisted");
    return desktops;
  }

  async resolve(query: string, resolving: Resolving): Promise<Desktop> {
    return resolveName(await this.list(resolving), query, DESKTOP, resolving);
  }

  settings(id: string, { signal }: Work = {}): Promise<Settings> {
    return this.api.desktopSettings(id, signal);
  }

  /** Each desktop's own, since an edit makes it differ from its template's. */
  settingsOfAll(desktops: readonly Desktop[], work: Work = {}): Promise<Outcome<Desktop, Settings>[]> {
    return runBatch(desktops, { run: ({ id }, itemWork) => this.settings(id, itemWork) }, work);
  }

  /** Waits until it runs, and then a little longer for its address. */
  async waitUntilUp(desktop: Desktop, work: Waiting = {}): Promise<Desktop> {
    const began = Date.now();
    const running = isRunning(desktop) ? desktop : await this.waitFor(desktop, "screen", work);
    const left = (work.timeoutSeconds ?? WAIT_SECONDS) - (Date.now() - began) / 1000;
    if (running.state === "Started" || left <= 0) return running;
    try {
      return await this.waitFor(running, "ssh", { ...work, timeoutSeconds: Math.min(left, ADDRESS_GRACE_SECONDS) });
    } catch (error) {
      if (isIsardError(error, "desktop-no-address")) return running;
      throw error;
    }
  }

  confirmForceStop(desktops: readonly Desktop[], consent: Consent): Promise<void> {
    const question = phrase("force-stop-question", { names: listNames(desktops), server: this.server });
    return obtainConsent({ question, details: [phrase("force-stop-loses-work")] }, consent);
  }

  /** Puts off the automatic shutdown, by as much as the server's rule says. */
  async extend(desktop: Desktop, { signal }: Work = {}): Promise<Desktop> {
    if (!isRunning(desktop) || !desktop.shutdownAt) throw new IsardError("desktop-no-shutdown", { name: desktop.name });
    await changeOnce(
      () => this.api.extendDesktop(desktop.id, signal),
      async () => (await this.current(desktop, signal)).shutdownAt !== desktop.shutdownAt,
      signal,
    );
    return this.current(desktop, signal);
  }
}
