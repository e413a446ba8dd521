import { IsardError } from "../../../common/errors";
import type { Deployment, Named, Roster, Template } from "../../../common/model";
import {
  machineDeploymentName,
  machineDesktopName,
  readDeploymentName,
  readMachineKey,
} from "../../../common/names/machines";
import type { NewDeployment } from "../../isardvdi/api";
import type { DeploymentChange, NewRecipe, RecipeEdit } from "../../isardvdi/recipe-api";
import { isBeingCreated } from "../classes/class-creation";
import { isBusy } from "../classes/class-desktops";
import type { ClassDesktop } from "../classes/labels";
import type { OperationContext } from "../operations/operation-context";
import { type ClassState, type DeploymentState, type MachineState, uniqueById, without } from "./class-state";
import type { LabDeps } from "./deps";
import type { Resolution, ResolvedLab, ResolvedMachine } from "./resolve";

/** The requests for one deployment that stays. A field that is left out needs none. */
export interface DeploymentUpdate {
  deployment: Deployment;
  /** When its visibility is toggled: before the other requests, or after them. */
  toggle?: "first" | "last";
  roster?: Roster;
  addMissing?: boolean;
  change?: DeploymentChange;
  coTeacherIds?: string[];
}

/** The requests that make a class what its lab says. It is made from the server's state alone, so it can be resumed. */
export interface Plan {
  updates: DeploymentUpdate[];
  create: NewDeployment[];
  /** The co-teachers of the new deployments. */
  coTeacherIds: string[];
  delete: Deployment[];
  /** The templates of the new machines. */
  templates: Template[];
  removedMachines: MachineState[];
}

export async function makePlan(
  deps: LabDeps,
  lab: ResolvedLab,
  resolution: Resolution,
  ctx: OperationContext,
): Promise<Plan> {
  const { state } = resolution;
  const present = state?.deployments ?? [];
  const added = lab.machines.filter((machine) => !machine.present);
  const removedMachines = (state?.machines ?? []).filter(
    (each) => !lab.machines.some(({ present }) => present === each),
  );
  const positions = present.map(({ deployment }) => readDeploymentName(deployment.name)?.position ?? 0);
  const lastPosition = Math.max(0, ...positions);
  // A class that has a deployment for each machine stays so after the server's upgrade to 17.
  const sharesDeployment = lastPosition === 0 && (await deps.api.allowsSeveralRecipes());
  const stays = ({ deployment }: DeploymentState): boolean =>
    sharesDeployment || lab.machines.some((machine) => machine.present?.deploymentId === deployment.id);

  // The server puts the owner on the roster, and 16 also a co-teacher who edits it. They are not taken off again.
  const coTeachers = without(lab.coTeachers ?? present[0]?.coTeachers ?? [], [{ id: state?.ownerId }]);
  const teacherIds = [state?.ownerId, ...coTeachers.map(({ id }) => id)];
  const withTeachers = ({ groups, users }: Roster, current: Roster | undefined): Roster => ({
    groups,
    users: uniqueById(users, current?.users.filter(({ id }) => teacherIds.includes(id)) ?? []),
  });

  const planUpdate = async (current: DeploymentState, state: ClassState): Promise<DeploymentUpdate> => {
    const { deployment } = current;
    const remove = removedMachines.filter(({ deploymentId }) => deploymentId === deployment.id);
    const add = sharesDeployment ? added.map((machine) => newRecipe(lab, machine)) : [];
    const draft = { ...changeOf(lab, current, state), add, remove: remove.map(({ desktopName }) => desktopName) };
    const { change, needsVisible } = await checkRecipeIds(deps, { lab, deployment, change: draft }, resolution, ctx);
    const roster = lab.roster && withTeachers(lab.roster, current.roster);
    const isRosterSame =
      !roster || (sameIds(roster.groups, current.roster.groups) && sameIds(roster.users, current.roster.users));
    const staysVisible = lab.visible ?? deployment.visible;
    return {
      deployment,
      // Students see as little as they can of a change, unless it needs the class to be visible.
      toggle: staysVisible === deployment.visible ? undefined : staysVisible === needsVisible ? "first" : "last",
      roster: isRosterSame ? undefined : roster,
      addMissing: Boolean(roster && isRosterSame && (await lacksDesktops(deps, current, resolution, ctx))),
      change: Object.values(change).flat().some(isSet) ? change : undefined,
      coTeacherIds:
        !lab.coTeachers || sameIds(coTeachers, current.coTeachers) ? undefined : coTeachers.map(({ id }) => id),
    };
  };

  const newDeployment = (name: string, machines: ResolvedMachine[]): NewDeployment => ({
    name,
    description: lab.description ?? state?.schoolClass.description ?? "",
    roster: withTeachers(lab.roster ?? present[0]?.roster ?? { groups: [], users: [] }, present[0]?.roster),
    visible: lab.visible ?? state?.schoolClass.visible ?? true,
    studentsMayReset: lab.studentsMayReset ?? present[0]?.studentsMayReset,
    recipes: machines.map((machine) => newRecipe(lab, machine)),
  });
  const separate = (machine: ResolvedMachine, index: number): NewDeployment =>
    newDeployment(machineDeploymentName(lab.name, machine.name, lastPosition + index + 1), [machine]);
  return {
    updates: state ? await Promise.all(present.filter(stays).map((each) => planUpdate(each, state))) : [],
    create: !sharesDeployment ? added.map(separate) : state ? [] : [newDeployment(lab.name, added)],
    coTeacherIds: coTeachers.map(({ id }) => id),
    delete: present.filter((each) => !stays(each)).map(({ deployment }) => deployment),
    templates: uniqueById(added.flatMap(({ template }) => template ?? [])),
    removedMachines,
  };
}

/** The desktops that must be shut down for a plan. The server changes and deletes only stopped deployments. */
export function desktopsToStop({ updates, delete: deleted }: Plan, desktops: ClassDesktop[]): ClassDesktop[] {
  const changed = updates.filter(({ roster, change }) => roster || change).map(({ deployment }) => deployment);
  const isRunning = (desktop: ClassDesktop): boolean =>
    isBusy(desktop) && !isBeingCreated(desktop) && desktop.state !== "Updating";
  return desktops.filter(
    (desktop) => isRunning(desktop) && [...changed, ...deleted].some(({ id }) => id === desktop.deploymentId),
  );
}

/** The new name of a machine's desktops, or undefined if they keep theirs. */
export function newDesktopName(lab: ResolvedLab, machine: ResolvedMachine, className?: string): string | undefined {
  const { name, present, desktopName } = machine;
  if (desktopName !== undefined) return desktopName === present?.desktopName ? undefined : desktopName;
  const followsClass = present && lab.name !== className && readMachineKey(present.desktopName) !== null;
  return present?.key !== name || followsClass ? machineDesktopName(lab.name, name) : undefined;
}

function newRecipe(lab: ResolvedLab, machine: ResolvedMachine): NewRecipe {
  const desktopName = newDesktopName(lab, machine) ?? machine.name;
  return { desktopName, templateId: machine.template?.id ?? "", hardware: machine.hardware };
}

function changeOf(
  lab: ResolvedLab,
  { deployment, studentsMayReset }: DeploymentState,
  { schoolClass }: ClassState,
): Omit<DeploymentChange, "add" | "remove"> {
  const machines = lab.machines.filter(({ present }) => present?.deploymentId === deployment.id);
  const parts = readDeploymentName(deployment.name);
  const key = machines.find(({ present }) => present?.name === parts?.machine)?.name ?? parts?.machine;
  const name = parts && key ? machineDeploymentName(lab.name, key, parts.position) : lab.name;
  const edits = machines.map(
    (machine): RecipeEdit => ({
      desktopName: machine.present?.desktopName ?? "",
      newDesktopName: newDesktopName(lab, machine, schoolClass.name),
      hardware: Object.values(machine.hardware).some(isSet) ? machine.hardware : undefined,
    }),
  );
  const ifDiffers = <T>(wanted: T | undefined, current: T): T | undefined => (wanted === current ? undefined : wanted);
  return {
    name: ifDiffers(name, deployment.name),
    description: ifDiffers(lab.description, deployment.description),
    studentsMayReset: ifDiffers(lab.studentsMayReset, studentsMayReset),
    edit: edits.filter(({ newDesktopName, hardware }) => newDesktopName || hardware),
  };
}

/**
 * Reports the machines that server 17 cannot change. It tells a recipe's id only through a visible desktop of the
 * user's own, and a class is never made visible for that unless the lab says so.
 */
async function checkRecipeIds(
  { api }: LabDeps,
  { lab, deployment, change }: { lab: ResolvedLab; deployment: Deployment; change: DeploymentChange },
  { state, problems }: Resolution,
  { signal }: OperationContext,
): Promise<{ change: DeploymentChange; needsVisible: boolean }> {
  const needsVisible = deployment.recipes.length > 1 && change.edit.length + change.remove.length > 0;
  let { edit } = change;
  for (const desktopName of await api.recipesWithoutId(deployment, change, signal)) {
    const hasOwn = state?.desktops.some(({ mine, name }) => mine && name === desktopName);
    if (hasOwn && !deployment.visible && lab.visible) continue;
    const wanted = lab.machines.find(({ present }) => present?.desktopName === desktopName);
    const isAsked =
      !wanted ||
      wanted.desktopName ||
      wanted.name !== wanted.present?.key ||
      Object.values(wanted.hardware).some(isSet);
    if (isAsked) {
      const machine = state?.machines.find((each) => each.desktopName === desktopName)?.key ?? desktopName;
      const error = new IsardError(hasOwn ? "lab-machine-hidden" : "lab-machine-no-own-desktop", { machine });
      problems.add(["machines", machine], error);
    }
    // A class can take a new name while its desktops keep the old one.
    edit = edit.filter((each) => each.desktopName !== desktopName);
  }
  return { change: { ...change, edit }, needsVisible };
}

/** Whether a known member has too few desktops. Server 16 names a group's members only through their desktops. */
async function lacksDesktops(
  { api }: LabDeps,
  { deployment, roster }: DeploymentState,
  { state, catalog }: Resolution,
  { signal }: OperationContext,
): Promise<boolean> {
  const desktops = state?.desktops ?? [];
  const { members } = await api.deploymentMembers(deployment.id, signal);
  const inGroups = desktops.filter(({ groupId }) => roster.groups.some(({ id }) => id === groupId));
  const countOf = (id: string): number =>
    desktops.filter(({ student, deploymentId }) => student.id === id && deploymentId === deployment.id).length;
  return uniqueById(
    members,
    inGroups.map(({ student }) => student),
  ).some(({ id }) => catalog.activeIds.has(id) && countOf(id) < deployment.recipes.length);
}

function isSet(value: unknown): boolean {
  return value !== undefined;
}

function sameIds(a: readonly Named[], b: readonly Named[]): boolean {
  return without(a, b).length === 0 && without(b, a).length === 0;
}
