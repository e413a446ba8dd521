import { IsardError } from "../../../common/errors";
import type { Message } from "../../../common/messages/message";
import type { OperationContext } from "../operations/operation-context";
import type { Build } from "./build-store";
import { type BuildHardware, defaultBuildHardware } from "./hardware";
import { attentionNeeded } from "./manual-steps";
import { type BuildPlan, type BuildRequest, Planner } from "./planner";
import { type BuildDeps, type BuildResult, BuildRun, type BuildWork } from "./run";
import type { OsReleases } from "./sources";

export type UnfinishedBuild = Pick<Build, "name" | "promote" | "desktopId" | "stage"> & {
  /** What somebody must do on the installer's screen, if anything. */
  attention: Message | null;
};

/** From an installer's ISO to an installed desktop, and on to a template. */
export class TemplateBuilder {
  private readonly planner: Planner;
  private readonly running = new Set<string>();

  constructor(
    private readonly tools: BuildDeps,
    releases: OsReleases,
  ) {
    this.planner = new Planner(tools.api, releases, tools.journal);
  }

  async defaultHardware({ signal }: OperationContext): Promise<BuildHardware> {
    return defaultBuildHardware(await this.tools.api.allowedHardware(signal));
  }

  async unfinished(): Promise<UnfinishedBuild[]> {
    const builds = await this.tools.journal.list();
    return builds.map((build) => {
      const { name, promote, desktopId, stage } = build;
      return { name, promote, desktopId, stage, attention: attentionNeeded(build) ?? null };
    });
  }

  /** Stops offering to continue it. What it made stays on the server. */
  async forget(name: string): Promise<void> {
    this.checkIdle(name);
    await this.tools.journal.remove(name);
  }

  /** Changes nothing. A request that matches an unfinished build continues it. */
  async plan(request: BuildRequest, ctx: OperationContext): Promise<BuildPlan> {
    const plan = await this.planner.plan(request, ctx);
    this.checkIdle(plan.build.name);
    return plan;
  }

  async run(plan: BuildPlan, ctx: BuildWork): Promise<BuildResult> {
    const { name } = plan.build;
    this.checkIdle(name);
    this.running.add(name);
    try {
      return await new BuildRun(this.tools, plan, ctx).complete();
    } finally {
      this.running.delete(name);
    }
  }

  private checkIdle(name: string): void {
    if (this.running.has(name)) throw new IsardError("build-already-running", { name });
  }
}
