// The names that a class of several machines has on the server. They hold the whole grouping, so that a co-teacher on
// another computer sees the same class.
import type { Desktop, SchoolClass } from "../model";

/** Whether a text can name a machine in a lab file: letters, digits, `_` and `-`. */
export function isMachineKey(text: string): boolean {
  return /^[\p{L}\p{N}][\p{L}\p{N}_-]*$/u.test(text);
}

/** The name of a machine's desktops. It has the class's name, since no two desktops of a student may share a name. */
export function machineDesktopName(className: string, key: string): string {
  return `${key} @ ${className}`;
}

/** The key in a name that `machineDesktopName` made, or null for any other name. */
export function readMachineKey(desktopName: string): string | null {
  const key = /^(\S+) @ .+$/.exec(desktopName)?.[1];
  return key && isMachineKey(key) ? key : null;
}

/** The name of a deployment that holds one machine of a class, as on server 16. `position` counts from 1. */
export function machineDeploymentName(className: string, key: string, position: number): string {
  return `${className} [${position} ${key}]`;
}

/** The parts of a name that `machineDeploymentName` made, or null for any other name. */
export function readDeploymentName(name: string): { className: string; machine: string; position: number } | null {
  const [, className, position, machine] = /^(.+) \[([1-9]\d*) (\S+)\]$/.exec(name) ?? [];
  return className && machine && isMachineKey(machine) ? { className, machine, position: Number(position) } : null;
}

/** The name of the machine that a class's desktop is. A desktop that matches no machine goes by its own name. */
export function machineOf(
  { machines }: Pick<SchoolClass, "machines">,
  { name, deploymentId }: Pick<Desktop, "name" | "deploymentId">,
): string {
  const candidates = machines.filter((machine) => machine.deploymentId === deploymentId);
  // A deployment of one machine needs no match by name, which fails for a desktop that was renamed.
  const machine = candidates.length === 1 ? candidates[0] : candidates.find(({ desktopName }) => desktopName === name);
  return machine?.name ?? name;
}
