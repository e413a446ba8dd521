import { IsardError } from "../../../common/errors";
import type { LabMachine } from "../../../common/labs";
import { readMachineKey } from "../../../common/names/machines";
import { foldName } from "../../../common/names/normalize";
import { globMatcher } from "../names/glob";
import type { Ref } from "../names/selector";
import type { OperationContext } from "../operations/operation-context";
import { type ApplyOptions, type ApplyResult, apply } from "./apply";
import { type MachineState, readMachines } from "./class-state";
import type { LabDeps } from "./deps";
import { toLabMachine } from "./export";
import type { LabHardware } from "./resolve";

export interface EditClassInput extends ApplyOptions {
  class: Ref;
  name?: string;
  description?: string;
  studentsMayReset?: boolean;
  /** The machines that the fields below change. With none, they change all. */
  machines?: readonly string[];
  hardware?: Partial<LabHardware>;
  machineName?: string;
  desktopName?: string;
}

/** Changes a class's names, hardware and permissions. The disks are kept. */
export async function edit(deps: LabDeps, input: EditClassInput, ctx: OperationContext): Promise<ApplyResult> {
  const { description, studentsMayReset, hardware = {}, machineName, desktopName } = input;
  const schoolClass = await deps.classes.one(input.class, { accept: "substring" }, ctx);
  const all = await readMachines(deps, schoolClass, ctx);
  const chosen = input.machines?.length ? input.machines.flatMap((query) => findMachines(all, query)) : all;
  if ((machineName ?? desktopName) !== undefined && new Set(chosen).size > 1) {
    throw new IsardError("lab-choose-machine", { machines: chosen.map(({ key }) => key).join(", ") });
  }
  // A lab's machine is known by its desktops' name, so it would lose its key.
  if (desktopName !== undefined && chosen.some((machine) => readMachineKey(machine.desktopName) !== null)) {
    throw new IsardError("lab-desktop-name-fixed");
  }
  const machines = all.map((machine): LabMachine => {
    const current = toLabMachine(machine);
    if (!chosen.includes(machine)) return current;
    const { vcpus = current.vcpus, memoryGiB: memory = current.memory, networks = current.networks } = hardware;
    return {
      ...current,
      name: machineName ?? current.name,
      previousName: current.name,
      desktopName,
      vcpus,
      memory,
      networks,
    };
  });
  const lab = { name: input.name ?? schoolClass.name, description, studentsMayReset, machines };
  return apply(deps, { ...input, lab, classId: schoolClass.id }, ctx);
}

function findMachines(all: MachineState[], query: string): MachineState[] {
  const exact = all.filter(({ key, name }) => [key, name].map(foldName).includes(foldName(query)));
  const found = exact.length > 0 ? exact : all.filter(({ name }) => globMatcher(query)(name));
  if (found.length > 0) return found;
  throw new IsardError("class-machine-unknown", { query, machines: all.map(({ name }) => name).join(", ") });
}
