import { IsardError, isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Desktop, Settings } from "../../../common/model";
import { sortByName } from "../../../common/names/normalize";
import { isRunning } from "../../../common/states";
import type { IsardApi } from "../../isardvdi/api";
import type { Watcher } from "../live-data/types";
import type { NamesCache } from "../names/cache";
import { listNames, type NameKind, type ResolveOptions, resolveName } from "../names/resolve";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { type Outcome, runBatch } from "../operations/run-on-many";
import { changeOnce } from "../operations/send-once";
import { Power, WAIT_SECONDS, type WaitOptions } from "./power";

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
  async list({ signal }: OperationContext = {}): Promise<Desktop[]> {
    const desktops = sortByName(await this.api.desktops(signal));
    await this.names.remember("desktops", desktops);
    return desktops;
  }

  async get(id: string, ctx: OperationContext = {}): Promise<Desktop> {
    const desktop = (await this.list(ctx)).find((listed) => listed.id === id);
    if (!desktop) throw new IsardError("desktop-unlisted");
    return desktop;
  }

  /** Those of `ids` that are still there. */
  async getMany(ids: readonly string[], ctx: OperationContext = {}): Promise<Desktop[]> {
    const wanted = new Set(ids);
    const desktops = (await this.list(ctx)).filter(({ id }) => wanted.has(id));
    if (desktops.length === 0) throw new IsardError("desktop-unlisted");
    return desktops;
  }

  async resolve(query: string, resolving: ResolveOptions): Promise<Desktop> {
    return resolveName(await this.list(resolving), query, DESKTOP, resolving);
  }

  settings(id: string, { signal }: OperationContext = {}): Promise<Settings> {
    return this.api.desktopSettings(id, signal);
  }

  /** Each desktop's own, since an edit makes it differ from its template's. */
  settingsOfAll(desktops: readonly Desktop[], ctx: OperationContext = {}): Promise<Outcome<Desktop, Settings>[]> {
    return runBatch(desktops, { run: ({ id }, itemCtx) => this.settings(id, itemCtx) }, ctx);
  }

  /** Waits until it runs, and then a little longer for its address. */
  async waitUntilUp(desktop: Desktop, ctx: WaitOptions = {}): Promise<Desktop> {
    const began = Date.now();
    const running = isRunning(desktop) ? desktop : await this.waitFor(desktop, "screen", ctx);
    const left = (ctx.timeoutSeconds ?? WAIT_SECONDS) - (Date.now() - began) / 1000;
    if (running.state === "Started" || left <= 0) return running;
    try {
      return await this.waitFor(running, "ssh", { ...ctx, timeoutSeconds: Math.min(left, ADDRESS_GRACE_SECONDS) });
    } catch (error) {
      if (isIsardError(error, "desktop-no-address")) return running;
      throw error;
    }
  }

  confirmForceStop(desktops: readonly Desktop[], consent: ConfirmOptions): Promise<void> {
    const question = msg("force-stop-question", { names: listNames(desktops), server: this.server });
    return confirmDestructive({ question, details: [msg("force-stop-loses-work")] }, consent);
  }

  /** Puts off the automatic shutdown, by as much as the server's rule says. */
  async extend(desktop: Desktop, { signal }: OperationContext = {}): Promise<Desktop> {
    if (!isRunning(desktop) || !desktop.shutdownAt) throw new IsardError("desktop-no-shutdown", { name: desktop.name });
    await changeOnce(
      () => this.api.extendDesktop(desktop.id, signal),
      async () => (await this.current(desktop, signal)).shutdownAt !== desktop.shutdownAt,
      signal,
    );
    return this.current(desktop, signal);
  }
}
