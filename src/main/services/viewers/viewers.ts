import { IsardError, isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Desktop } from "../../../common/model";
import { type BuiltInViewer, isBuiltIn, serverViewerKind, type Viewer, viewersOf } from "../../../common/viewers";
import type { AccessApi } from "../../isardvdi/api";
import type { Environment } from "../../system/environment";
import type { Log } from "../../system/log";
import type { StoredFile } from "../../system/storage";
import type { Power, StartOptions } from "../desktops/power";
import type { Ref, Selector } from "../names/selector";
import type { OperationContext } from "../operations/operation-context";
import { checkViewerProxy } from "./check-proxy";
import { type ViewerChoices, withChoice } from "./choices";
import { rdpFile, spiceFile } from "./files";
import type { SpiceInstaller } from "./install";
import { launchViewer } from "./launch";
import { findRdpClient, findSpiceViewer, type ViewerProgram } from "./locate";
import { requireBrowserRdp } from "./rdp-tunnel";
import { retryUntilReady } from "./retry-until-ready";
import { spiceProxyOf } from "./spice-proxy";

interface ViewerDeps {
  api: AccessApi;
  /** The server's address. */
  origin: string;
  desktops: Selector<Desktop>;
  power: Power;
  environment: Environment;
  log: Log;
  choices: Pick<StoredFile<ViewerChoices>, "read" | "update">;
  findInstaller: () => Promise<SpiceInstaller>;
}

export interface OpenViewerInput extends StartOptions {
  desktop: Ref;
  /** The user's choice of viewer, which is then remembered for this desktop. */
  viewer?: Viewer;
  /** Whether to install a missing virt-viewer. By default the user is asked. */
  install?: boolean;
  /** When to use a built-in console if the user has chosen no viewer. */
  preferConsole?: "without-program" | "always";
}

/** The SPICE errors after which the built-in console is offered, each with the explanation to show. */
const CONSOLE_FALLBACKS = {
  "spice-missing": "console-instead-missing",
  "spice-install-failed": "console-instead-missing",
  "spice-blocked": "console-instead-blocked",
  "viewer-failed": "console-instead-failed",
} as const;

/** The same for an RDP client, and the built-in RDP console. */
const RDP_FALLBACKS = {
  "rdp-missing": "rdp-console-instead-missing",
  "viewer-failed": "rdp-console-instead-failed",
} as const;

/** Opens a desktop in a SPICE viewer, an RDP client or a built-in console. */
export class Viewers {
  constructor(private readonly deps: ViewerDeps) {}

  /** Starts the desktop if needed, and opens a viewer. The front end shows a built-in one. */
  async open(input: OpenViewerInput, ctx: OperationContext): Promise<{ desktop: Desktop; viewer: Viewer }> {
    const { desktops, choices, log } = this.deps;
    const desktop = await desktops.one(input.desktop, { accept: "typo" }, ctx);
    const first = await this.choose(desktop, input);
    let viewer = first;
    try {
      await this.openWith(desktop, viewer, input, ctx);
    } catch (error) {
      const fallback = await askForFallback(desktop, viewer, error, ctx);
      if (!fallback) throw error;
      viewer = fallback;
      await this.openWith(desktop, viewer, input, ctx);
    }
    // Agreeing to the console is a choice too, so the question is not asked again.
    if (input.viewer || viewer !== first) {
      // A failure to save the choice is only logged, since the viewer is already open.
      await choices
        .update((stored) => withChoice(stored, desktop.id, viewer))
        .catch(() => log("the viewer choice was not saved"));
    }
    return { desktop, viewer };
  }

  private async choose(desktop: Desktop, { viewer, preferConsole }: OpenViewerInput): Promise<Viewer> {
    const { choices, environment } = this.deps;
    const { id, name } = desktop;
    const offered = viewersOf(desktop);
    const [first] = offered;
    if (viewer === "browser-rdp") requireBrowserRdp(desktop);
    if (!first) throw new IsardError("viewer-none", { name });
    if (viewer && !offered.includes(viewer)) {
      throw new IsardError("viewer-not-offered", { name, viewer: viewer.toUpperCase(), offered: offered.join(", ") });
    }
    const chosen = viewer ?? (await choices.read()).choices.find(({ desktopId }) => desktopId === id)?.viewer;
    if (chosen && offered.includes(chosen)) return chosen;
    const builtIn = offered.find(isBuiltIn);
    if (!builtIn || !preferConsole || isBuiltIn(first)) return first;
    return preferConsole === "always" || !(await findProgram(first, environment)) ? builtIn : first;
  }

  private async openWith(
    desktop: Desktop,
    viewer: Viewer,
    input: OpenViewerInput,
    ctx: OperationContext,
  ): Promise<void> {
    const { api, power, environment, log } = this.deps;
    // Find the program first, so that the desktop is not started for a viewer that cannot open.
    const program = isBuiltIn(viewer) ? undefined : await this.findOrInstall(viewer, input, ctx);
    await power.ensureRunning(
      desktop,
      viewer === "rdp" || viewer === "browser-rdp" ? "address" : "running",
      input,
      ctx,
    );
    const kind = serverViewerKind(desktop, viewer);
    if (!program || !kind) return;
    ctx.progress?.({ step: msg("viewer-launching", { program: program.name }) });
    const content = await retryUntilReady(() => api.viewerFile(desktop.id, kind, ctx.signal), ctx.signal);
    if (viewer === "spice") checkViewerProxy(spiceProxyOf(content), this.deps.origin);
    const file = viewer === "spice" ? spiceFile(content, desktop.name) : rdpFile(content, environment.platform);
    await launchViewer(environment, log, program, file, ctx.signal);
  }

  private async findOrInstall(
    viewer: "spice" | "rdp",
    { install }: OpenViewerInput,
    ctx: OperationContext,
  ): Promise<ViewerProgram> {
    const { environment, findInstaller } = this.deps;
    const found = await findProgram(viewer, environment);
    if (found) return found;
    if (viewer === "rdp") throw new IsardError("rdp-missing");

    const { how, plan } = await findInstaller();
    if (plan && install === undefined && ctx.prompter?.canAsk) {
      install = await ctx.prompter.confirm(msg("spice-install-question"), {
        default: true,
        details: [plan.explanation],
      });
    }
    if (!plan || !install) throw new IsardError("spice-missing", { how });
    await plan.run(ctx);
    const installed = await findSpiceViewer(environment);
    if (!installed) throw new IsardError("spice-install-failed", { reason: "remote-viewer is still missing" });
    return installed;
  }
}

function findProgram(viewer: "spice" | "rdp", environment: Environment): Promise<ViewerProgram | undefined> {
  return viewer === "spice" ? findSpiceViewer(environment) : findRdpClient(environment);
}

/** Offers a built-in console after a viewer's program failed, and returns it if the user agrees. */
async function askForFallback(
  desktop: Desktop,
  failed: Viewer,
  error: unknown,
  { prompter }: OperationContext,
): Promise<BuiltInViewer | undefined> {
  const fallback = failed === "spice" ? "vnc" : "browser-rdp";
  const reasons = Object.entries(failed === "spice" ? CONSOLE_FALLBACKS : RDP_FALLBACKS);
  const reason = reasons.find(([code]) => isIsardError(error) && error.code === code)?.[1];
  if (!reason || !prompter?.canAsk || !serverViewerKind(desktop, fallback)) return undefined;
  const question = msg(fallback === "vnc" ? "console-instead-question" : "rdp-console-instead-question");
  return (await prompter.confirm(question, { default: true, details: [msg(reason)] })) ? fallback : undefined;
}
