import { IsardError, isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Deployment, StudentDesktop } from "../../../common/model";
import { isOff, isStarting } from "../../../common/states";
import type { IsardApi } from "../../isardvdi/api";
import { sleep, withDeadline } from "../../system/time";
import { Power, type StartOptions, type WaitOptions } from "../desktops/power";
import type { Feed } from "../live-data/types";
import { globMatcher, isGlob } from "../names/glob";
import type { NameKind, ResolveOptions } from "../names/resolve";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { batchError, type Outcome, runBatch } from "../operations/run-on-many";
import { changeOnce } from "../operations/send-once";
import { resolveMember } from "../people/resolve-member";
import { type ClassDesktop, labelDesktops, type StudentUsernames } from "./labels";

export type { ClassDesktop };

export const STUDENT: NameKind = { noun: "student", listCommand: "isard deployment show CLASS" };

const CREATE_SECONDS = 600;
/** The server adds a desktop about four times a second, and does not say how many are to come. */
const QUIET_MS = 1500;

/** Its item is named by its label. */
export type ClassOutcome = Outcome<ClassDesktop, StudentDesktop>;

export interface ClassPowerOptions extends StartOptions {
  wait?: boolean;
}

/**
 * One class's desktops. They are started and stopped one by one: the server's routes for a whole class hide
 * failures, and may cut the power.
 */
export class ClassDesktops {
  readonly power: Power<StudentDesktop>;

  constructor(
    readonly deployment: Deployment,
    readonly feed: Feed<StudentDesktop>,
    private readonly api: IsardApi,
    private readonly server: string,
    private readonly session: { user(): Promise<{ id: string }> },
  ) {
    this.power = new Power(api, async () => feed);
  }

  async studentUsernames({ signal }: OperationContext = {}): Promise<StudentUsernames> {
    return {
      usernames: await this.api.deploymentUsernames(this.deployment.id, signal),
      myId: (await this.session.user()).id,
    };
  }

  /** All of them, the teacher's own included. */
  async desktops(ctx: OperationContext = {}): Promise<ClassDesktop[]> {
    const [desktops, known] = await Promise.all([this.feed.refresh(ctx.signal), this.studentUsernames(ctx)]);
    return labelDesktops(desktops, known);
  }

  /** Those named by user name, name, glob or desktop id. With no names, all of them. */
  async select(queries: readonly string[], resolving: ResolveOptions): Promise<ClassDesktop[]> {
    const desktops = await this.desktops(resolving);
    if (queries.length === 0) return desktops;
    const chosen = new Set<ClassDesktop>();
    for (const query of queries) for (const desktop of await find(desktops, query, resolving)) chosen.add(desktop);
    return [...chosen];
  }

  /** Like `select`, but leaves the teacher's own desktop out unless it is named. */
  async students(queries: readonly string[], resolving: ResolveOptions): Promise<ClassDesktop[]> {
    const desktops = (await this.select(queries, resolving)).filter(({ mine }) => queries.length > 0 || !mine);
    if (desktops.length === 0) throw new IsardError("class-empty", { name: this.deployment.name });
    return desktops;
  }

  async student(query: string, resolving: ResolveOptions): Promise<ClassDesktop> {
    const [desktop, ...others] = await this.select([query], resolving);
    if (desktop && others.length === 0) return desktop;
    throw new IsardError("class-several-desktops", {
      query,
      labels: [desktop, ...others].map((d) => d?.label).join(", "),
    });
  }

  start(desktops: readonly ClassDesktop[], ctx: ClassPowerOptions = {}): Promise<ClassOutcome[]> {
    const { timeoutSeconds } = ctx;
    return runBatch<ClassDesktop, StudentDesktop>(
      desktops.map(namedByStudent),
      {
        run: (desktop, each) => this.power.start(desktop, { ...each, timeoutSeconds }),
        wait: async (desktop, each) =>
          ctx.wait
            ? this.power.ensureRunning(desktop, "screen", { ...each, timeoutSeconds }).catch(failedInClass)
            : desktop,
      },
      ctx,
    );
  }

  /** Always gracefully. A desktop that is still starting is stopped once it runs. */
  stop(desktops: readonly ClassDesktop[], ctx: ClassPowerOptions = {}): Promise<ClassOutcome[]> {
    const { timeoutSeconds } = ctx;
    return runBatch<ClassDesktop, StudentDesktop>(
      desktops.map(namedByStudent),
      {
        run: async (desktop, each) =>
          isOff(desktop) || isStarting(desktop) ? desktop : this.power.stop(desktop, each),
        wait: async (desktop, each) => {
          const waiting = { ...each, timeoutSeconds };
          if (isStarting(desktop)) return this.power.ensureStopped(desktop, waiting);
          return ctx.wait && !isOff(desktop) ? this.power.waitFor(desktop, "stopped", waiting) : desktop;
        },
      },
      ctx,
    );
  }

  /** The server only toggles, so its state is read first. */
  async setVisible(visible: boolean, { signal }: OperationContext = {}): Promise<void> {
    const { id } = this.deployment;
    const isDone = async (): Promise<boolean> =>
      (await this.api.deployments(signal)).some((listed) => listed.id === id && listed.visible === visible);
    if (await isDone()) return;
    await changeOnce(() => this.api.toggleDeploymentVisibility(id, signal), isDone, signal);
  }

  /** Hides first, so that nobody starts a desktop again behind the stop. */
  async hide(ctx: ClassPowerOptions & { keepRunning?: boolean } = {}): Promise<ClassOutcome[]> {
    await this.setVisible(false, ctx);
    const running = ctx.keepRunning ? [] : (await this.desktops(ctx)).filter((desktop) => !isOff(desktop));
    return this.stop(running, ctx);
  }

  /** Gives a desktop to whoever is on the roster and has none, and returns the new ones. */
  async addLateJoiners(ctx: WaitOptions = {}): Promise<ClassDesktop[]> {
    const before = new Set((await this.feed.refresh(ctx.signal)).map(({ id }) => id));
    await changeOnce(
      () => this.api.addMissingDeploymentDesktops(this.deployment.id, ctx.signal),
      async () => (await this.feed.refresh(ctx.signal)).some(({ id }) => !before.has(id)),
      ctx.signal,
    );
    return (await this.waitUntilMade(ctx)).filter(({ id }) => !before.has(id));
  }

  /** Waits while the server makes desktops in the background. */
  async waitUntilMade(ctx: WaitOptions = {}): Promise<ClassDesktop[]> {
    const { timeoutSeconds: seconds = CREATE_SECONDS, progress } = ctx;
    const { name } = this.deployment;
    const isMade = ({ state }: StudentDesktop): boolean => !state.startsWith("Creating") && state !== "Verifying";
    const onChange = (desktops: StudentDesktop[]): void =>
      progress?.({ step: msg("class-making-desktops", { name, count: desktops.filter(isMade).length }) });
    const error = (): Error => new IsardError("class-still-being-made", { name, seconds });
    await withDeadline({ seconds, signal: ctx.signal, error }, async (signal) => {
      for (let isQuiet = false; !isQuiet; ) {
        const made = await this.feed.waitForList((desktops) => desktops.every(isMade), { signal, onChange });
        await sleep(QUIET_MS, signal);
        isQuiet = (await this.feed.refresh(signal)).length === made.length;
      }
    });
    return this.desktops(ctx);
  }

  /** Throws a student's disk away, and makes it again from the template. */
  async reset(desktop: ClassDesktop, ctx: ConfirmOptions & WaitOptions): Promise<StudentDesktop> {
    const student = desktop.student.name;
    const question = msg("class-reset-question", { student, name: this.deployment.name, server: this.server });
    const details = [msg("reset-loses-files"), ...(isOff(desktop) ? [] : [msg("reset-stops-first")])];
    await confirmDestructive({ question, details }, ctx);
    return this.power.reset(desktop, ctx);
  }

  /** Before what the server allows only with every desktop off. */
  async shutDown(ctx: WaitOptions): Promise<void> {
    const outcomes = await this.stop(await this.desktops(ctx), { ...ctx, wait: true });
    const error = batchError(outcomes);
    if (error) throw error;
  }

  async countBusy(signal?: AbortSignal): Promise<number> {
    const desktops = await this.feed.refresh(signal);
    return desktops.filter((desktop) => !isOff(desktop) && desktop.state !== "Unknown").length;
  }
}

/** The usual next step names a command for the user's own desktops. */
function failedInClass(error: unknown): never {
  if (!isIsardError(error, "desktop-failed", "desktop-failed-because")) throw error;
  const { reason } = error.params;
  throw reason ? new IsardError("class-start-failed-because", { reason }) : new IsardError("class-start-failed");
}

/** A class's desktops share one name, which would make a report useless. */
function namedByStudent(desktop: ClassDesktop): ClassDesktop {
  return { ...desktop, name: desktop.label };
}

async function find(
  desktops: readonly ClassDesktop[],
  query: string,
  resolving: ResolveOptions,
): Promise<ClassDesktop[]> {
  const exact = desktops.filter(({ id, label }) => id === query || label === query);
  if (exact.length > 0) return exact;
  if (isGlob(query)) {
    const matches = globMatcher(query);
    const found = desktops.filter(({ label, student }) => matches(label) || matches(student.name));
    if (found.length === 0) throw new IsardError("name-pattern-unmatched", { ...STUDENT, pattern: query });
    return found;
  }
  const students = new Map(desktops.map(({ student, username }) => [student.id, { ...student, username }]));
  const { id } = await resolveMember([...students.values()], query, STUDENT, resolving);
  return desktops.filter(({ student }) => student.id === id);
}
