import { IsardError } from "../../../common/errors";
import { NAME_LENGTH } from "../../../common/limits";
import type { Deployment, SchoolClass } from "../../../common/model";
import { readDeploymentName } from "../../../common/names/machines";
import { foldName } from "../../../common/names/normalize";
import { checkNaming } from "../../../common/names/validate";
import type { OperationContext } from "../operations/operation-context";
import type { LabDeps } from "./deps";
import { newDesktopName, type Plan } from "./plan";
import type { Resolution, ResolvedLab } from "./resolve";

interface PlanCheck extends Resolution {
  lab: ResolvedLab;
  plan: Plan;
  /** The user's other classes. */
  others: SchoolClass[];
}

/** Finds what the server would refuse halfway through a plan, as far as a teacher can know it. */
export async function checkPlan(deps: LabDeps, check: PlanCheck, ctx: OperationContext): Promise<void> {
  checkOwner(check);
  await Promise.all([checkNames(deps, check, ctx), checkQuota(deps, check, ctx)]);
}

function checkOwner({ state, plan, problems }: PlanCheck): void {
  if (!state || state.schoolClass.owned) return;
  const { name } = state.schoolClass;
  // A deployment that a co-teacher made would be theirs, and so another class.
  if (plan.create.length + plan.delete.length > 0)
    problems.add(["machines"], new IsardError("lab-machines-owner-only"));
  if (plan.updates.some(({ coTeacherIds }) => coTeacherIds)) {
    problems.add(["coTeachers"], new IsardError("class-owner-only", { name }));
  }
}

async function checkNames({ api }: LabDeps, check: PlanCheck, { signal }: OperationContext): Promise<void> {
  const { lab, plan, state, others, problems } = check;
  const className = state?.schoolClass.name;
  // A name in another letter case is usually a typo, which would give every student a second set of machines.
  const namesake =
    lab.name === className ? undefined : others.find(({ name }) => foldName(name) === foldName(lab.name));
  if (namesake && !(state && areParts(namesake, state.schoolClass))) {
    problems.add(["name"], new IsardError("name-in-use", { name: namesake.name }));
    return;
  }
  const renamed = lab.machines.flatMap((machine) => {
    const desktopName = newDesktopName(lab, machine, className);
    return desktopName === undefined ? [] : [{ machine, desktopName }];
  });
  if (renamed.length === 0 && lab.name === className) return;

  const deploymentNames = [
    ...plan.create.map(({ name }) => name),
    ...plan.updates.map(({ change }) => change?.name ?? ""),
  ];
  const own = await api.desktops(signal);
  const taken = [
    ...own.map(({ name }) => name),
    ...others.flatMap(({ machines }) => machines.map((each) => each.desktopName)),
  ];
  for (const machine of lab.machines) {
    const keys = ["machines", machine.name];
    const desktopName = renamed.find((each) => each.machine === machine)?.desktopName;
    const deploymentName = deploymentNames.find((name) => readDeploymentName(name)?.machine === machine.name);
    const excess = Math.max(...[desktopName, deploymentName].map((name = "") => [...name].length)) - NAME_LENGTH.max;
    if (machine.desktopName !== undefined) await problems.check(keys, () => checkNaming({ name: desktopName }));
    else if (excess > 0) problems.add(keys, new IsardError("lab-names-too-long", { machine: machine.name, excess }));
    if (desktopName !== undefined && taken.includes(desktopName)) {
      problems.add(keys, new IsardError("lab-desktop-name-taken", { desktopName }));
    }
  }
}

/** Whether two classes are the halves of one whose renaming was cut off, with a deployment for each machine. */
function areParts(a: SchoolClass, b: SchoolClass): boolean {
  const positionOf = ({ name }: Deployment): number => readDeploymentName(name)?.position ?? 0;
  const positions = [...a.deployments, ...b.deployments].map(positionOf);
  return a.owned === b.owned && new Set(positions).size === positions.length;
}

async function checkQuota({ api }: LabDeps, check: PlanCheck, { signal }: OperationContext): Promise<void> {
  const { lab, plan, problems } = check;
  const addsMachines = lab.machines.some(({ present }) => !present);
  if (!addsMachines && !plan.updates.some(({ roster }) => roster)) return;
  const { used, maxDeployments, maxRecipes, maxMembers } = await api.deploymentQuota(signal);
  const needed = plan.create.length;
  if (needed > 0 && maxDeployments !== null && used + needed > maxDeployments) {
    problems.add(["machines"], new IsardError("lab-quota-deployments", { needed, used, limit: maxDeployments }));
  }
  const recipes = plan.updates.length > 0 && needed === 0 ? lab.machines : (plan.create[0]?.recipes ?? []);
  if (addsMachines && maxRecipes !== null && recipes.length > maxRecipes) {
    problems.add(["machines"], new IsardError("lab-quota-machines", { limit: maxRecipes }));
  }
  if (maxMembers !== null && knownMembers(check) > maxMembers) {
    problems.add(["students"], new IsardError("lab-quota-members", { limit: maxMembers }));
  }
}

/** The least that the class will have. The server does not tell a teacher who is in a group. */
function knownMembers({ lab: { roster }, state }: PlanCheck): number {
  const staying = state?.desktops.filter(({ groupId }) => roster?.groups.some(({ id }) => id === groupId)) ?? [];
  return new Set([...(roster?.users ?? []), ...staying.map(({ student }) => student)].map(({ id }) => id)).size;
}
