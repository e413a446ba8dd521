import { IsardError } from "../../../common/errors";
import { type Message, msg } from "../../../common/messages/message";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import type { StoredBuild } from "./build-store";
import { type BuildHardware, defaultBuildHardware } from "./hardware";
import { requiredManualStep } from "./manual-steps";
import { type BuildInput, type BuildPlan, BuildPlanner } from "./planner";
import { type BuildDeps, type BuildResult, BuildRun, type RunBuildInput } from "./run";
import type { OsReleases } from "./sources";

export type UnfinishedBuild = Pick<StoredBuild, "name" | "promote" | "desktopId" | "stage"> & {
  /** What the user must do in the installer, if anything. */
  manualStep: Message | null;
};

/** Installs a desktop from an ISO, and optionally makes a template of it. */
export class TemplateBuilder {
  private readonly planner: BuildPlanner;

  constructor(
    private readonly deps: BuildDeps,
    releases: OsReleases,
  ) {
    this.planner = new BuildPlanner(deps.api, releases, deps.store);
  }

  async defaultHardware({ signal }: OperationContext): Promise<BuildHardware> {
    return defaultBuildHardware(await this.deps.api.allowedHardware(signal));
  }

  async unfinished(): Promise<UnfinishedBuild[]> {
    const builds = await this.deps.store.list();
    return builds.map((build) => {
      const { name, promote, desktopId, stage } = build;
      return { name, promote, desktopId, stage, manualStep: requiredManualStep(build) ?? null };
    });
  }

  /** Deletes the record of an unfinished build. Its desktop and media stay on the server. */
  async abandon({ name, confirmed }: ConfirmOptions & { name: string }, ctx: OperationContext): Promise<void> {
    const question = msg("build-abandon-question", { name });
    if (!confirmed) await confirmDestructive({ question, details: [msg("build-abandon-keeps")] }, {}, ctx);
    await this.checkNotRunning(name);
    await this.deps.store.remove(name);
  }

  /** Validates a build and asks its questions, without changing anything. It resumes an unfinished build that matches. */
  async plan(input: BuildInput, ctx: OperationContext): Promise<BuildPlan> {
    const plan = await this.planner.plan(input, ctx);
    await this.checkNotRunning(plan.build.name);
    return plan;
  }

  /** Runs a planned build to its end. After an error, planning the same build again resumes it. */
  async run(input: RunBuildInput, ctx: OperationContext): Promise<BuildResult> {
    const { name } = input.plan.build;
    await this.checkNotRunning(name);
    return this.deps.store.locked(name, () => new BuildRun(this.deps, input, ctx).complete(), ctx.signal);
  }

  private async checkNotRunning(name: string): Promise<void> {
    if (await this.deps.store.isLocked(name)) throw new IsardError("build-already-running", { name });
  }
}
