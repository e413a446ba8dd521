import type { Lab } from "../../src/common/labs";
import type { Named } from "../../src/common/model";
import type { ApplyResult, MachineState } from "../../src/main/services";

/** The `--json` fields of `deployment apply` and `deployment edit`. */
export function applyJson({ id, name, changes }: ApplyResult): object {
  return {
    id,
    name,
    changes: changes.map(({ action, description, destructive }) => ({
      action,
      description: description.text,
      destructive,
    })),
  };
}

/** A lab with the keys of its file. JSON is YAML, so `apply` reads this too. */
export function labJson({ machines, ...lab }: Lab): object {
  return { format: 1, ...lab, machines: Object.fromEntries(machines.map(({ name, ...settings }) => [name, settings])) };
}

export function machineJson({ name, desktopName, templateName, hardware }: MachineState): object {
  return { name, desktopName, templateName, hardware };
}

export function networkJson({ id, name }: Named): object {
  return { id, name };
}
