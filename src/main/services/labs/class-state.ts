import { setMaxListeners } from "node:events";
import type { Deployment, Hardware, Machine, Named, Roster, SchoolClass } from "../../../common/model";
import { isMachineKey } from "../../../common/names/machines";
import { foldName } from "../../../common/names/normalize";
import type { ClassDesktop } from "../classes/labels";
import type { OperationContext } from "../operations/operation-context";
import type { LabDeps } from "./deps";

export interface MachineState extends Machine {
  /** Its key in a lab file. */
  key: string;
  templateId: string | null;
  /** Null while server 17 has no desktop of it to read. */
  hardware: Hardware | null;
}

export interface DeploymentState {
  deployment: Deployment;
  roster: Roster;
  coTeachers: Named[];
  studentsMayReset: boolean;
}

/** All that the server tells about a class. Its deployments may disagree, as after an `apply` that was cut off. */
export interface ClassState {
  schoolClass: SchoolClass;
  ownerId: string | undefined;
  deployments: DeploymentState[];
  machines: MachineState[];
  desktops: ClassDesktop[];
}

/** Length of a key that is made from a desktop's name. It leaves room for the class's name in a new desktop's. */
const DERIVED_KEY_LENGTH = 16;

export async function readClassState(
  deps: LabDeps,
  schoolClass: SchoolClass,
  ctx: OperationContext,
): Promise<ClassState> {
  const { api, classDesktops } = deps;
  const { signal } = ctx;
  const readDeployment = async (deployment: Deployment): Promise<DeploymentState> => {
    const [roster, coTeachers, studentsMayReset] = await Promise.all([
      api.deploymentRoster(deployment.id, signal),
      api.deploymentCoTeachers(deployment.id, signal),
      api.studentsMayReset(deployment.id, signal),
    ]);
    return { deployment, roster, coTeachers, studentsMayReset };
  };
  const [deployments, machines, desktops, [ownerId]] = await Promise.all([
    Promise.all(schoolClass.deployments.map(readDeployment)),
    readMachines(deps, schoolClass, ctx),
    classDesktops.list(schoolClass, ctx),
    api.deploymentTeacherIds(schoolClass.id, signal),
  ]);
  return { schoolClass, ownerId, deployments, machines, desktops };
}

/** The machines of a class, with their hardware. */
export async function readMachines(
  { api }: LabDeps,
  { deployments, machines }: SchoolClass,
  { signal }: OperationContext,
): Promise<MachineState[]> {
  // Each request listens to the signal, and Node warns of more than ten listeners.
  if (signal) setMaxListeners(0, signal);
  const read = async (deployment: Deployment) =>
    [deployment.id, await api.deploymentRecipes(deployment, signal)] as const;
  const recipes = new Map(await Promise.all(deployments.map(read)));
  const taken = new Set<string>();
  return machines.map((machine) => {
    const recipe = recipes.get(machine.deploymentId)?.find(({ desktopName }) => desktopName === machine.desktopName);
    const base = keyFor(machine.name);
    let key = base;
    for (let count = 2; taken.has(foldName(key)); count++) key = `${base}-${count}`;
    taken.add(foldName(key));
    return { ...machine, key, templateId: recipe?.templateId ?? null, hardware: recipe?.hardware ?? null };
  });
}

/** The key of a machine. One that no lab file made is named like its desktops, which may have any characters. */
function keyFor(name: string): string {
  if (isMachineKey(name)) return name;
  const words = name
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .match(/[a-z0-9]+/gi) ?? ["desktop"];
  return words.join("-").toLowerCase().slice(0, DERIVED_KEY_LENGTH).replace(/-$/, "");
}

/** The items of several lists, each once. */
export function uniqueById<T extends Named>(...lists: (readonly T[])[]): T[] {
  return [...new Map(lists.flat().map((item) => [item.id, item])).values()];
}

/** The items that are not in `others`. */
export function without<T extends Named>(items: readonly T[], others: readonly { id: string | undefined }[]): T[] {
  return items.filter(({ id }) => !others.some((other) => other.id === id));
}
