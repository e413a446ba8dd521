import { IsardError, isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Desktop } from "../../../common/model";
import { serverViewerKind, type Viewer, viewersOf } from "../../../common/viewers";
import type { AccessApi } from "../../isardvdi/api";
import type { Environment } from "../../system/environment";
import type { Log } from "../../system/log";
import type { StoredFile } from "../../system/storage";
import type { LegacyDesktops, WaitContext } from "../desktops/legacy";
import type { OperationContext } from "../operations/operation-context";
import { type ViewerChoices, withChoice } from "./choices";
import { rdpFile, spiceFile } from "./files";
import type { SpiceInstaller } from "./install";
import { launchViewer } from "./launch";
import { findRdpClient, findSpiceViewer, type ViewerProgram } from "./locate";
import { retryUntilReady } from "./retry-until-ready";

export interface ViewOptions extends WaitContext {
  /** The person's choice, which is then remembered for this desktop. */
  viewer?: Viewer;
  /** Whether to install a missing virt-viewer. Left out, the person is asked. */
  install?: boolean;
  /** With no choice made, take the built-in console unless virt-viewer is already there, or even then. */
  preferConsole?: "without-spice" | "always";
}

const CONSOLE_REASONS = {
  "spice-missing": "console-instead-missing",
  "spice-install-failed": "console-instead-missing",
  "spice-blocked": "console-instead-blocked",
  "viewer-failed": "console-instead-failed",
} as const;

export class Viewers {
  constructor(
    private readonly system: { environment: Environment; log: Log },
    private readonly api: AccessApi,
    private readonly power: LegacyDesktops,
    private readonly choices: Pick<StoredFile<ViewerChoices>, "read" | "update">,
    private readonly installer: () => Promise<SpiceInstaller>,
  ) {}

  /** Starts the desktop if need be, and returns the viewer used. For `vnc`, the front end then shows its console. */
  async open(desktop: Desktop, ctx: ViewOptions = {}): Promise<Viewer> {
    const wanted = await this.choose(desktop, ctx);
    const viewer = await this.openWith(desktop, wanted, ctx).catch(async (error: unknown) => {
      if (wanted !== "spice" || !(await this.acceptsConsole(desktop, error, ctx))) throw error;
      return this.openWith(desktop, "vnc", ctx);
    });
    if (ctx.viewer) {
      // The screen is open: a read-only disk is no reason to report a failure.
      await this.choices
        .update((stored) => withChoice(stored, desktop.id, viewer))
        .catch(() => this.system.log("the viewer choice was not saved"));
    }
    return viewer;
  }

  private async choose(desktop: Desktop, { viewer, preferConsole }: ViewOptions): Promise<Viewer> {
    const { id, name } = desktop;
    const offered = viewersOf(desktop);
    const [first] = offered;
    if (!first) throw new IsardError("viewer-none", { name });
    if (viewer && !offered.includes(viewer)) {
      throw new IsardError("viewer-not-offered", { name, viewer: viewer.toUpperCase(), offered: offered.join(", ") });
    }
    const chosen = viewer ?? (await this.choices.read()).choices.find(({ desktopId }) => desktopId === id)?.viewer;
    if (chosen && offered.includes(chosen)) return chosen;
    const wantsConsole =
      preferConsole === "always" || (preferConsole && !(await findSpiceViewer(this.system.environment)));
    return wantsConsole && offered.includes("vnc") ? "vnc" : first;
  }

  private async openWith(desktop: Desktop, viewer: Viewer, ctx: ViewOptions): Promise<Viewer> {
    const { environment, log } = this.system;
    // First, so that a desktop is not started for a viewer that cannot open.
    const program = viewer === "vnc" ? undefined : await this.programFor(viewer, ctx);
    await this.power.ensureRunning(desktop, viewer === "rdp" ? "ssh" : "screen", ctx);
    const kind = serverViewerKind(desktop, viewer);
    if (!program || !kind) return viewer;
    ctx.progress?.({ step: msg("viewer-launching", { program: program.name }) });
    const content = await retryUntilReady(() => this.api.viewerFile(desktop.id, kind, ctx.signal), ctx.signal);
    const file = viewer === "spice" ? spiceFile(content, desktop.name) : rdpFile(content, environment.platform);
    await launchViewer(environment, log, program, file, ctx.signal);
    return viewer;
  }

  private async programFor(viewer: "spice" | "rdp", ctx: ViewOptions): Promise<ViewerProgram> {
    const { environment } = this.system;
    const found = await (viewer === "spice" ? findSpiceViewer(environment) : findRdpClient(environment));
    if (found) return found;
    if (viewer === "rdp") throw new IsardError("rdp-missing");

    const { how, plan } = await this.installer();
    const { install, prompter } = ctx;
    const ask = async (): Promise<boolean> =>
      !!plan &&
      !!prompter?.canAsk &&
      prompter.confirm(msg("spice-install-question"), { default: true, details: [plan.explanation] });
    if (!plan || !(install ?? (await ask()))) throw new IsardError("spice-missing", { how });
    await plan.run(ctx);
    const installed = await findSpiceViewer(environment);
    if (!installed) throw new IsardError("spice-install-failed", { reason: "remote-viewer is still missing" });
    return installed;
  }

  private async acceptsConsole(desktop: Desktop, error: unknown, { prompter }: OperationContext): Promise<boolean> {
    const reason = Object.entries(CONSOLE_REASONS).find(([code]) => isIsardError(error) && error.code === code)?.[1];
    if (!reason || !prompter?.canAsk || !serverViewerKind(desktop, "vnc")) return false;
    return prompter.confirm(msg("console-instead-question"), { default: true, details: [msg(reason)] });
  }
}
