import { IsardError, isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Desktop, Media, Named, SettingsChange, Template } from "../../../common/model";
import { findNamed } from "../../../common/names/validate";
import { isOff, isStopping } from "../../../common/states";
import type { IsardApi } from "../../isardvdi/api";
import { withDeadline } from "../../system/time";
import { installerDesktop } from "../desktops/create-from-iso";
import type { EditDesktopInput } from "../desktops/edit";
import type { Power } from "../desktops/power";
import { WAIT_SECONDS, type WaitOptions } from "../desktops/state-reader";
import { failedError } from "../desktops/wait-conditions";
import type { Watcher } from "../live-data/types";
import type { Selector } from "../names/selector";
import type { BoundActions } from "../operations/bind-actions";
import type { OperationContext } from "../operations/operation-context";
import { sendOnce } from "../operations/send-once";
import type { templateActions } from "../templates/actions";
import { type BuildStore, hasBegunInstalling, isCreatedBy, markedDescription, type StoredBuild } from "./build-store";
import type { InstallMedia } from "./install-media";
import { requiredManualStep } from "./manual-steps";
import type { BuildPlan } from "./planner";
import { urlFileName } from "./sources";

export interface BuildDeps {
  api: IsardApi;
  desktops: Selector<Desktop>;
  power: Power;
  editDesktop: (input: EditDesktopInput, ctx: OperationContext) => Promise<unknown>;
  templates: Pick<BoundActions<typeof templateActions>, "create" | "waitUntilReady">;
  watcher: Watcher;
  installMedia: InstallMedia;
  store: BuildStore;
}

export interface RunBuildInput {
  plan: BuildPlan;
  /** Timeout of each long step: a download, the installation, and the copy of the disk. */
  timeoutSeconds: number;
  /** Called once the installer runs, if the user must do something in it. */
  onManualStep?: (desktop: Desktop) => Promise<void>;
}

export interface BuildResult {
  desktop: Desktop;
  template: Template | null;
}

/** One attempt at a build. Each step first checks whether it is already done, so an interrupted build can resume. */
export class BuildRun {
  private build: StoredBuild;
  /** Timeout of the short steps: starting, stopping and editing the desktop. */
  private readonly shortWait: WaitOptions;

  constructor(
    private readonly deps: BuildDeps,
    private readonly input: RunBuildInput,
    private readonly ctx: OperationContext,
  ) {
    this.build = input.plan.build;
    this.shortWait = { timeoutSeconds: Math.min(WAIT_SECONDS, input.timeoutSeconds) };
  }

  async complete(): Promise<BuildResult> {
    await this.save({});
    const isResumed = hasBegunInstalling(this.build);
    if (!isResumed) await this.startInstaller();
    if (this.build.stage === "installing") await this.waitForInstallation(isResumed);
    if (this.build.stage === "installed") await this.cleanUp();
    const template = this.build.promote ? await this.createTemplate() : null;
    const desktop = await this.getDesktop();
    await this.deps.store.remove(this.build.name);
    return { desktop, template };
  }

  private async startInstaller(): Promise<void> {
    const { api, power, installMedia } = this.deps;
    const media = await installMedia.ensureDownloaded(this.build, this.input.timeoutSeconds, this.ctx);
    if (this.build.desktopId === null) await this.save({ desktopId: await this.createDesktop(media[0]) });

    const desktop = await this.getSettledDesktop();
    // If it already runs in the "starting" stage, an earlier attempt started it and ended before saving that.
    if (this.build.stage === "preparing" || isOff(desktop)) {
      const attached = (await api.desktopSettings(desktop.id, this.ctx.signal)).hardware.isos;
      // The server attaches only one ISO when it creates a desktop, so the seed takes an edit.
      if (attached.map(({ id }) => id).join() !== media.map(({ id }) => id).join()) {
        const isos = media.map(({ id, name }) => ({ id, name }));
        await this.editDesktop(desktop, { hardware: { bootOrder: ["iso"], isos } });
      }
      await this.save({ stage: "starting" });
      await power.start(await this.getDesktop(), this.shortWait, this.ctx);
    }
    await this.save({ stage: "installing" });
  }

  private async createDesktop(installer: Media): Promise<string> {
    const { api, desktops } = this.deps;
    const { name, hardware, osProfileId } = this.build;
    const { signal, progress } = this.ctx;
    const allowed = await api.allowedHardware(signal);
    progress?.({ step: msg("desktop-creating", { name }) });
    const { credentials } = this.input.plan;
    const description = markedDescription(this.build);
    const desktop = { name, description, mediaId: installer.id, osProfileId, hardware, credentials };
    const send = (): Promise<string> => api.createDesktopFromMedia(installerDesktop(desktop, allowed), signal);
    const findCreated = async (): Promise<string | undefined> =>
      (await desktops.list(this.ctx)).find((listed) => isCreatedBy(listed, this.build))?.id;
    return sendOnce(send, findCreated, signal);
  }

  private async waitForInstallation(isResumed: boolean): Promise<void> {
    const { prompter } = this.ctx;
    const desktop = await this.getSettledDesktop();
    await this.checkNotFailed(desktop);
    if (!isOff(desktop) && requiredManualStep(this.build)) await this.input.onManualStep?.(desktop);
    if (this.input.plan.unattended) {
      const { off, wasStopped } = await this.waitForPowerOff(desktop);
      await this.checkNotFailed(off);
      // If the desktop went off while no build was watching, the cause is unknown. A script takes it as finished.
      if (wasStopped || (isResumed && isOff(desktop) && prompter?.canAsk)) await this.confirmInstalled();
    } else {
      if (!prompter) throw new IsardError("build-needs-person");
      await prompter.text(msg("build-press-enter"));
    }
    await this.save({ stage: "installed" });
  }

  /** Asks whether the installation had finished. If not, the stage goes back and the next attempt installs again. */
  private async confirmInstalled(): Promise<void> {
    const { prompter } = this.ctx;
    const { name } = this.build;
    const options = { default: false, details: [msg("build-installed-detail")] };
    if (prompter?.canAsk && (await prompter.confirm(msg("build-installed-question", { name }), options))) return;
    await this.save({ stage: "starting" });
    throw new IsardError("build-interrupted", { name });
  }

  /** `wasStopped` means that somebody asked the server to stop it. A guest that powers off goes straight to Stopped. */
  private async waitForPowerOff({ id, name }: Desktop): Promise<{ off: Desktop; wasStopped: boolean }> {
    let wasStopped = false;
    const onChange = (seen: Desktop | undefined): void => {
      if (seen && isStopping(seen)) wasStopped = true;
    };
    const seconds = this.input.timeoutSeconds;
    const step = msg(requiredManualStep(this.build) ? "build-awaiting-manual-install" : "build-installing", { name });
    this.ctx.progress?.({ step });
    const error = (): Error => new IsardError("build-install-timeout", { name, seconds });
    const off = await withDeadline({ seconds, signal: this.ctx.signal, error }, (signal) =>
      this.deps.watcher.desktops.waitFor(id, (desktop) => !desktop || isOff(desktop), { signal, onChange }),
    );
    if (!off) throw new IsardError("desktop-gone", { name });
    // A quick stop may fall between two lists, so this program's own requests count too.
    return { off, wasStopped: wasStopped || this.deps.power.wasAskedToStop(off) };
  }

  /** Throws if the desktop failed. It installed nothing, so the stage goes back and the next attempt starts it again. */
  private async checkNotFailed(desktop: Desktop): Promise<void> {
    if (desktop.state !== "Failed") return;
    await this.save({ stage: "starting" });
    throw failedError(desktop);
  }

  /** Stops the installed desktop, makes it boot from its disk, and deletes the build's media. */
  private async cleanUp(): Promise<void> {
    const { power, installMedia } = this.deps;
    const desktop = await power.ensureStopped(await this.getSettledDesktop(), this.shortWait, this.ctx);
    await this.editDesktop(desktop, {
      description: `Installed from ${urlFileName(this.build.isoUrl)}`.slice(0, 200),
      hardware: { bootOrder: ["disk"], isos: [] },
      credentials: this.input.plan.credentials,
    });
    await installMedia.deleteCreated(this.build, this.ctx).catch((error: unknown) => {
      // The desktop is installed, so media that cannot be deleted only causes a warning.
      if (!isIsardError(error, "not-allowed", "wrong-state", "server-refused")) throw error;
      this.ctx.prompter?.notify(msg("build-media-left", { reason: error.message }));
    });
  }

  private async createTemplate(): Promise<Template> {
    const { api, templates } = this.deps;
    const { name, stage } = this.build;
    let template: Named | undefined =
      stage === "promoting" ? findNamed(await api.ownTemplates(this.ctx.signal), name) : undefined;
    if (!template) {
      const { id, description } = await this.getSettledDesktop();
      await this.save({ stage: "promoting" });
      template = await templates.create({ desktop: { id }, name, description }, this.ctx);
    }
    return templates.waitUntilReady({ template, timeoutSeconds: this.input.timeoutSeconds }, this.ctx);
  }

  private getDesktop(): Promise<Desktop> {
    return this.deps.desktops.get(this.build.desktopId ?? "", this.ctx);
  }

  /** The build's desktop, once it is running or off. */
  private async getSettledDesktop(): Promise<Desktop> {
    const desktop = await this.getDesktop();
    return isOff(desktop) ? desktop : this.deps.power.waitFor(desktop, "settled", this.shortWait, this.ctx);
  }

  private async editDesktop({ id }: Desktop, change: SettingsChange): Promise<void> {
    await this.deps.editDesktop({ desktop: { id }, change, ...this.shortWait }, this.ctx);
  }

  private async save(change: Partial<StoredBuild>): Promise<void> {
    this.build = { ...this.build, ...change };
    await this.deps.store.save(this.build);
  }
}
