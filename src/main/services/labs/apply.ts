import { IsardError } from "../../../common/errors";
import type { Lab, LabChange } from "../../../common/labs";
import { msg } from "../../../common/messages/message";
import { nounParams } from "../../../common/messages/nouns";
import type { SchoolClass } from "../../../common/model";
import { findNamed } from "../../../common/names/validate";
import { warnOfEscapedName } from "../classes/escaped-names";
import { forEachDeployment } from "../classes/for-each-deployment";
import type { WaitOptions } from "../desktops/state-reader";
import { listNames } from "../names/resolve";
import { type ConfirmOptions, confirmDestructive } from "../operations/confirm-destructive";
import type { OperationContext } from "../operations/operation-context";
import { readCatalog } from "./catalog";
import { checkPlan } from "./check-plan";
import { type ClassState, readClassState } from "./class-state";
import type { LabDeps } from "./deps";
import { describePlan } from "./describe-plan";
import { makePlan, type Plan } from "./plan";
import { directSource, type LabSource, Problems } from "./problems";
import { type ResolvedLab, resolveLab } from "./resolve";
import { runPlan } from "./run-plan";

export interface ApplyOptions extends ConfirmOptions, WaitOptions {
  dryRun?: boolean;
  /** Waits until the new desktops are made. */
  wait?: boolean;
  /** Shows the plan before anything is asked or changed. Without it, the question shows the plan. */
  onPlan?: (changes: LabChange[]) => void;
}

export interface ApplyResult {
  /** The class's id. It is null in a dry run for a new class. */
  id: string | null;
  name: string;
  changes: LabChange[];
}

/** Picks the class that a lab is for, from all the user's. With none, the lab is a new class. */
type ClassFinder = (classes: SchoolClass[]) => SchoolClass | undefined;

/** Creates or changes the class that a lab file names. */
export async function applyFile(
  deps: LabDeps,
  input: ApplyOptions & { path: string },
  ctx: OperationContext,
): Promise<ApplyResult> {
  const { readLabFile } = await import("./lab-file");
  const source = await readLabFile(input.path);
  return applySource(deps, source, (classes) => findByName(classes, source.lab.name), input, ctx);
}

/** Changes the class that has `classId` into a lab. Without an id, it creates a class, whose name must be free. */
export function apply(
  deps: LabDeps,
  { lab, classId, ...options }: ApplyOptions & { lab: Lab; classId?: string },
  ctx: OperationContext,
): Promise<ApplyResult> {
  const find: ClassFinder = (classes) => {
    const found = classes.find(({ deployments }) => deployments.some(({ id }) => id === classId));
    if (classId && !found) throw new IsardError("name-unknown", { ...nounParams("class"), query: lab.name });
    return found;
  };
  return applySource(deps, directSource(lab), find, options, ctx);
}

/** The class of exactly this name. The user's own comes before one that they co-teach. */
function findByName(classes: SchoolClass[], name: string): SchoolClass | undefined {
  const named = classes.filter((each) => findNamed([each], name));
  const candidates = named.some(({ owned }) => owned) ? named.filter(({ owned }) => owned) : named;
  if (candidates.length < 2) return candidates[0];
  throw new IsardError("name-ambiguous", { ...nounParams("class"), query: name, candidates: listNames(candidates) });
}

async function applySource(
  deps: LabDeps,
  source: LabSource,
  find: ClassFinder,
  options: ApplyOptions,
  ctx: OperationContext,
): Promise<ApplyResult> {
  const { classes, creation } = deps;
  const prepare = () => preparePlan(deps, source, find, ctx);
  const requireValid = (result: PreparedPlan): PreparedPlan => {
    source.throwIfInvalid(result.problems.found);
    return result;
  };
  let prepared = await prepare();
  if (prepared.state && prepared.plan.updates.some(({ addMissing }) => addMissing)) {
    // The missing desktops may still be coming, from an earlier run. Problems are reported only after this wait,
    // since server 17 tells a machine's hardware and id only through its desktops.
    await forEachDeployment(prepared.state.schoolClass, (each) =>
      creation.requestWhenIdle(each, async () => {}, options, ctx),
    );
    prepared = await prepare();
  }
  const { lab, state, plan } = requireValid(prepared);
  const { name } = lab;
  const changes = describePlan(lab, plan, state);
  options.onPlan?.(changes);
  let id = state?.schoolClass.id ?? null;
  if (options.dryRun) return { id, name, changes };

  if (changes.length > 0) {
    await confirm(deps, source, { state, plan, changes }, options, ctx);
    const mayShutDown = options.confirmed === true || changes.some(({ action }) => action === "shut-down");
    const run = { plan, schoolClass: state?.schoolClass, mayShutDown, timeoutSeconds: options.timeoutSeconds };
    id = await runPlan(deps, { ...run, replan: async () => requireValid(await prepare()).plan }, ctx);
  }
  if (options.wait && id) await creation.waitUntilComplete(await classes.get(id, ctx), options, ctx);
  return { id, name, changes };
}

interface PreparedPlan {
  lab: ResolvedLab;
  state: ClassState | undefined;
  plan: Plan;
  problems: Problems;
}

/** Reads the server, plans, and collects all the lab's problems. It changes nothing. */
async function preparePlan(
  deps: LabDeps,
  source: LabSource,
  find: ClassFinder,
  ctx: OperationContext,
): Promise<PreparedPlan> {
  const all = await deps.classes.list(ctx);
  const schoolClass = find(all);
  const state = schoolClass && (await readClassState(deps, schoolClass, ctx));
  const resolution = { state, catalog: await readCatalog(deps, state, ctx), problems: new Problems() };
  const lab = await resolveLab(deps, source.lab, resolution, ctx);
  const plan = await makePlan(deps, lab, resolution, ctx);
  await checkPlan(deps, { ...resolution, lab, plan, others: all.filter((each) => each !== schoolClass) }, ctx);
  return { lab, state, plan, problems: resolution.problems };
}

/** Asks before work is lost, and before a hidden class is shown by a lab that does not say `visible`. */
async function confirm(
  deps: LabDeps,
  { isVisibleByDefault }: LabSource,
  { state, plan, changes }: Pick<PreparedPlan, "state" | "plan"> & { changes: LabChange[] },
  options: ApplyOptions,
  ctx: OperationContext,
): Promise<void> {
  if (!state) return;
  const { schoolClass, desktops } = state;
  if (changes.some(({ action, destructive }) => destructive || (action === "unhide" && isVisibleByDefault))) {
    const question = msg("lab-apply-question", { name: schoolClass.name, server: deps.host });
    const details = options.onPlan ? [] : changes.map(({ description }) => description);
    await confirmDestructive({ question, details }, options, ctx);
  }
  if (plan.updates.some(({ roster, addMissing }) => roster || addMissing)) {
    await warnOfEscapedName(deps, schoolClass, desktops, options, ctx);
  }
}
