import { IsardError, isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Desktop, GuestCredentials, Media, Template } from "../../../common/model";
import { findNamed } from "../../../common/names/validate";
import { isOff } from "../../../common/states";
import type { IsardApi } from "../../isardvdi/api";
import { withDeadline } from "../../system/time";
import type { LegacyDesktops, WaitContext } from "../desktops/legacy";
import { WAIT_SECONDS } from "../desktops/state-reader";
import { failedError } from "../desktops/wait-conditions";
import { defaultHardware } from "../hardware/hardware";
import type { Watcher } from "../live-data/types";
import type { OperationContext } from "../operations/operation-context";
import { sendOnce } from "../operations/send-once";
import type { Templates } from "../templates/templates";
import { type BuildStore, hasBegunInstalling, isCreatedBy, markedDescription, type StoredBuild } from "./build-store";
import type { InstallMedia } from "./install-media";
import { requiredManualStep } from "./manual-steps";
import type { BuildPlan } from "./planner";
import { urlFileName } from "./sources";

/** The server's default guest user and password. They are always sent, since server 17 otherwise stores none. */
const DEFAULT_CREDENTIALS: GuestCredentials = { username: "isard", password: "pirineus" };

export interface BuildDeps {
  api: IsardApi;
  desktops: LegacyDesktops;
  editor: LegacyDesktops;
  templates: Templates;
  watcher: Watcher;
  installMedia: InstallMedia;
  store: BuildStore;
}

export interface BuildWork extends OperationContext {
  /** No step waits longer. */
  waitSeconds: number;
  /** Called once the installer runs, if somebody must type on its screen. */
  onScreenNeeded?: (desktop: Desktop) => Promise<void>;
}

export interface BuildResult {
  desktop: Desktop;
  template: Template | null;
}

/** One attempt at a build. Each step first checks whether it is already done, so an interrupted build can resume. */
export class BuildRun {
  private build: StoredBuild;
  private readonly ctx: WaitContext;
  /** For the steps that may take minutes: downloading, and copying the disk. */
  private readonly longWork: WaitContext;

  constructor(
    private readonly deps: BuildDeps,
    private readonly plan: BuildPlan,
    private readonly options: BuildWork,
  ) {
    const { signal, prompter, progress, waitSeconds } = options;
    this.ctx = { signal, prompter, progress, timeoutSeconds: Math.min(WAIT_SECONDS, waitSeconds) };
    this.longWork = { ...this.ctx, timeoutSeconds: waitSeconds };
    this.build = plan.build;
  }

  async complete(): Promise<BuildResult> {
    await this.save({});
    if (!hasBegunInstalling(this.build)) await this.startInstaller();
    if (this.build.stage === "installing") await this.waitForInstallation();
    if (this.build.stage === "installed") await this.cleanUp();
    const template = this.build.promote ? await this.promote() : null;
    const desktop = await this.desktop();
    await this.deps.store.remove(this.build.name);
    return { desktop, template };
  }

  private async startInstaller(): Promise<void> {
    const { desktops, editor, installMedia } = this.deps;
    const media = await installMedia.ensureDownloaded(this.build, this.longWork);
    if (this.build.desktopId === null) await this.save({ desktopId: await this.createDesktop(media[0]) });

    const desktop = await this.settled();
    // If it already runs in the "starting" stage, an earlier attempt started it and ended before saving that.
    if (this.build.stage === "preparing" || isOff(desktop)) {
      const attached = (await desktops.settings(desktop.id, this.ctx)).hardware.isos;
      // The server attaches only one ISO when it makes a desktop.
      if (attached.map(({ id }) => id).join() !== media.map(({ id }) => id).join()) {
        const isos = media.map(({ id, name }) => ({ id, name }));
        await editor.edit(desktop, { hardware: { bootOrder: ["iso"], isos } }, this.ctx);
      }
      await this.save({ stage: "starting" });
      await desktops.start(await this.desktop(), this.ctx);
    }
    await this.save({ stage: "installing" });
  }

  private async createDesktop(installer: Media): Promise<string> {
    const { api, desktops } = this.deps;
    const { name, hardware, osProfileId } = this.build;
    const { signal, progress } = this.ctx;
    const allowed = await api.allowedHardware(signal);
    progress?.({ step: msg("desktop-creating", { name }) });
    const send = (): Promise<string> =>
      api.createDesktopFromMedia(
        {
          name,
          description: markedDescription(this.build),
          mediaId: installer.id,
          osProfileId,
          hardware: { ...defaultHardware(allowed), ...hardware, bootOrder: ["iso"] },
          credentials: this.plan.credentials ?? DEFAULT_CREDENTIALS,
          viewers: ["file-spice", "browser-vnc"],
        },
        signal,
      );
    const findCreated = async (): Promise<string | undefined> =>
      (await desktops.list(this.ctx)).find((desktop) => isCreatedBy(desktop, this.build))?.id;
    return sendOnce(send, findCreated, signal);
  }

  private async waitForInstallation(): Promise<void> {
    const { prompter } = this.ctx;
    const desktop = await this.settled();
    await this.checkNotFailed(desktop);
    if (!isOff(desktop) && requiredManualStep(this.build)) await this.options.onScreenNeeded?.(desktop);
    if (this.plan.unattended) {
      await this.checkNotFailed(await this.waitForPowerOff(desktop));
    } else {
      if (!prompter) throw new IsardError("build-needs-person");
      await prompter.text(msg("build-press-enter"));
    }
    await this.save({ stage: "installed" });
  }

  private async waitForPowerOff({ id, name }: Desktop): Promise<Desktop> {
    const { waitSeconds: seconds, signal: outer } = this.options;
    const step = msg(requiredManualStep(this.build) ? "build-awaiting-manual-install" : "build-installing", { name });
    this.ctx.progress?.({ step });
    const error = (): Error => new IsardError("build-install-timeout", { name, seconds });
    const seen = await withDeadline({ seconds, signal: outer, error }, (signal) =>
      this.deps.watcher.desktops.waitFor(id, (desktop) => !desktop || isOff(desktop), { signal }),
    );
    if (!seen) throw new IsardError("desktop-gone", { name });
    return seen;
  }

  /** Throws if the desktop failed. It installed nothing, so the stage goes back and the next attempt starts it again. */
  private async checkNotFailed(desktop: Desktop): Promise<void> {
    if (desktop.state !== "Failed") return;
    await this.save({ stage: "starting" });
    throw failedError(desktop);
  }

  private async cleanUp(): Promise<void> {
    const { desktops, editor, installMedia } = this.deps;
    await desktops.ensureStopped(await this.settled(), this.ctx);
    const change = {
      description: `Installed from ${urlFileName(this.build.isoUrl)}`.slice(0, 200),
      hardware: { bootOrder: ["disk"], isos: [] },
      credentials: this.plan.credentials,
    };
    await editor.edit(await this.desktop(), change, this.ctx);
    await installMedia.deleteCreated(this.build, this.ctx).catch((error: unknown) => {
      // The desktop is installed, so media that cannot be deleted only causes a warning.
      if (!isIsardError(error, "not-allowed", "wrong-state", "server-refused")) throw error;
      this.ctx.prompter?.notify(msg("build-media-left", { reason: error.message }));
    });
  }

  private async promote(): Promise<Template> {
    const { templates } = this.deps;
    const { name, stage } = this.build;
    const existing = stage === "promoting" ? findNamed(await templates.listOwn(this.ctx), name) : undefined;
    if (existing) return templates.waitUntilReady(existing, this.longWork);
    const desktop = await this.settled();
    await this.save({ stage: "promoting" });
    return templates.promote(desktop, { name, description: desktop.description }, this.longWork);
  }

  private desktop(): Promise<Desktop> {
    return this.deps.desktops.get(this.build.desktopId ?? "", this.ctx);
  }

  private async settled(): Promise<Desktop> {
    const desktop = await this.desktop();
    return isOff(desktop) ? desktop : this.deps.desktops.waitFor(desktop, "settled", this.ctx);
  }

  private async save(change: Partial<StoredBuild>): Promise<void> {
    this.build = { ...this.build, ...change };
    await this.deps.store.save(this.build);
  }
}
