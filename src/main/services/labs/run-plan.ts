import { IsardError, isIsardError } from "../../../common/errors";
import { msg } from "../../../common/messages/message";
import type { Deployment, SchoolClass, StudentDesktop } from "../../../common/model";
import { findNamed } from "../../../common/names/validate";
import type { NewDeployment } from "../../isardvdi/api";
import { withDeadline } from "../../system/time";
import { forEachDeployment } from "../classes/for-each-deployment";
import { namedByLabel } from "../classes/labels";
import { explainRosterError } from "../classes/membership";
import type { WaitOptions } from "../desktops/state-reader";
import type { OperationContext } from "../operations/operation-context";
import { changeOnce, sendOnce } from "../operations/send-once";
import { whenTemplateUsable } from "../templates/wait";
import type { LabDeps } from "./deps";
import { type DeploymentUpdate, desktopsToStop, type Plan } from "./plan";

const UPDATE_SECONDS = 600;

export interface PlanRun extends WaitOptions {
  plan: Plan;
  /** The class as it was. A new one has none. */
  schoolClass: SchoolClass | undefined;
  /** The user has agreed to a shutdown. */
  mayShutDown: boolean;
  /** Plans again from the server's present state, to learn whether a request whose reply was lost took effect. */
  replan(): Promise<Plan>;
}

/** Sends a plan's requests, and returns the id of one of the class's deployments. Deletions come last. */
export async function runPlan(deps: LabDeps, run: PlanRun, ctx: OperationContext): Promise<string> {
  const { api } = deps;
  const { plan, schoolClass } = run;
  for (const template of plan.templates) await whenTemplateUsable(api, { template }, async () => {}, ctx);
  if (schoolClass) {
    await shutDown(deps, schoolClass, run, ctx);
    await forEachDeployment(schoolClass, async ({ id }) => {
      const update = plan.updates.find(({ deployment }) => deployment.id === id);
      if (update) await updateDeployment(deps, update, run, ctx);
    });
  }
  const ids = plan.updates.map(({ deployment }) => deployment.id);
  // New deployments are made in order, so that a second run gives the rest the same positions.
  for (const request of plan.create) ids.push(await createDeployment(deps, request, plan, ctx));
  for (const deployment of plan.delete) {
    const isGone = async (): Promise<boolean> =>
      (await api.deployments(ctx.signal)).every(({ id }) => id !== deployment.id);
    await whenIdle(deps, deployment, run, ctx, () =>
      changeOnce(() => api.deleteDeployment(deployment.id, false, ctx.signal), isGone, ctx.signal),
    );
  }
  return ids[0] ?? "";
}

async function shutDown(
  { classDesktops, power }: LabDeps,
  schoolClass: SchoolClass,
  { plan, timeoutSeconds, mayShutDown }: PlanRun,
  ctx: OperationContext,
): Promise<void> {
  // The class is listed again, since the question may have been open for a long time.
  const desktops = desktopsToStop(plan, await classDesktops.list(schoolClass, ctx));
  if (desktops.length === 0) return;
  if (!mayShutDown) throw new IsardError("class-running", { name: schoolClass.name, count: desktops.length });
  const outcomes = await power.stopMany(desktops.map(namedByLabel), { timeoutSeconds, wait: true }, ctx);
  ctx.signal?.throwIfAborted();
  const failure = outcomes.find((outcome) => !outcome.ok);
  if (failure) throw failure.error;
}

async function updateDeployment(
  deps: LabDeps,
  { deployment, toggle, roster, addMissing, change, coTeacherIds }: DeploymentUpdate,
  run: PlanRun,
  ctx: OperationContext,
): Promise<void> {
  const { api } = deps;
  const { signal } = ctx;
  const { id, name } = deployment;
  const tookEffect = async (field: keyof DeploymentUpdate): Promise<boolean> =>
    !(await run.replan()).updates.some((update) => update.deployment.id === id && update[field]);
  const send = (field: keyof DeploymentUpdate, request: () => Promise<void>): Promise<void> => {
    ctx.progress?.({ step: msg("lab-changing", { name }) });
    return changeOnce(request, () => tookEffect(field), signal);
  };
  const sendWhenIdle: typeof send = (field, request) =>
    whenIdle(deps, deployment, run, ctx, () => send(field, request));
  const toggleVisibility = (): Promise<void> => send("toggle", () => api.toggleDeploymentVisibility(id, signal));

  if (toggle === "first") await toggleVisibility();
  if (roster) {
    await sendWhenIdle("roster", () => api.saveDeploymentRoster(id, roster, signal)).catch(async (error: unknown) => {
      throw await explainRosterError(error, deployment, () => tookEffect("roster"));
    });
  }
  if (addMissing) await sendWhenIdle("addMissing", () => api.addMissingDeploymentDesktops(id, signal));
  if (change) {
    await sendWhenIdle("change", () => api.editDeployment(deployment, change, signal)).catch((error: unknown) => {
      throw explainClash(error, change.add);
    });
    await waitUntilUpdated(deps, deployment, run, ctx);
  }
  if (coTeacherIds) await send("coTeacherIds", () => api.saveDeploymentCoTeachers(id, coTeacherIds, signal));
  if (toggle === "last") await toggleVisibility();
}

async function createDeployment(
  { api }: LabDeps,
  request: NewDeployment,
  { templates, coTeacherIds }: Plan,
  ctx: OperationContext,
): Promise<string> {
  const { signal } = ctx;
  ctx.progress?.({ step: msg("class-task-create", { name: request.name }) });
  const create = (): Promise<string> => api.createDeployment(request, signal);
  const template = templates.find(({ id }) => id === request.recipes[0]?.templateId);
  const lookUp = async (): Promise<string | undefined> =>
    findNamed(
      (await api.deployments(signal)).filter(({ owned }) => owned),
      request.name,
    )?.id;
  const id = await sendOnce(
    () => (template ? whenTemplateUsable(api, { template }, create, ctx) : create()),
    lookUp,
    signal,
  ).catch((error: unknown) => {
    throw explainClash(error, request.recipes);
  });
  if (coTeacherIds.length === 0) return id;
  await changeOnce(
    () => api.saveDeploymentCoTeachers(id, coTeacherIds, signal),
    async () => (await api.deploymentCoTeachers(id, signal)).length > 0,
    signal,
  );
  return id;
}

/** A teacher cannot see the students' own desktops, so only the server finds a clash with one of those. */
function explainClash(error: unknown, recipes: NewDeployment["recipes"]): unknown {
  if (!isIsardError(error, "name-exists") || recipes.length === 0) return error;
  return new IsardError("lab-desktop-name-taken", { desktopName: recipes.map((each) => each.desktopName).join(", ") });
}

/** Sends a request once the server has finished making and changing the deployment's desktops. */
async function whenIdle(
  deps: LabDeps,
  deployment: Deployment,
  options: WaitOptions,
  ctx: OperationContext,
  send: () => Promise<void>,
): Promise<void> {
  await waitUntilUpdated(deps, deployment, options, ctx);
  await deps.creation.requestWhenIdle(deployment, send, options, ctx);
}

async function waitUntilUpdated(
  { watcher }: LabDeps,
  { id, name }: Deployment,
  { timeoutSeconds: seconds = UPDATE_SECONDS }: WaitOptions,
  ctx: OperationContext,
): Promise<void> {
  const isDone = (desktops: StudentDesktop[]): boolean => desktops.every(({ state }) => state !== "Updating");
  const error = (): Error => new IsardError("lab-still-changing", { name, seconds });
  await withDeadline({ seconds, signal: ctx.signal, error }, (signal) =>
    watcher.classDesktops(id).waitForList(isDone, { signal }),
  );
}
