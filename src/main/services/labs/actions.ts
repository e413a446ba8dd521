import { apply, applyFile } from "./apply";
import { readMachines } from "./class-state";
import { edit } from "./edit";
import { exportClass, get, open, save } from "./export";

/** The actions that read or change a class as a whole, as `account.loadLabs()` offers them. */
export const labActions = { applyFile, apply, edit, export: exportClass, get, machines: readMachines, open, save };
