import type { Message } from "./messages/message";

/** The most machines in a lab. It is Isard's own limit, which keeps a mistaken file from filling the server. */
export const MAX_LAB_MACHINES = 20;

/** One machine of a lab. Hardware that is left out is the template's. */
export interface LabMachine {
  name: string;
  template: string;
  vcpus?: number;
  /** In GiB. */
  memory?: number;
  networks?: string[];
  /** The machine's present name, where `name` is a new one. */
  previousName?: string;
  /** A new name for its desktops. By default they are named after the machine and the class. */
  desktopName?: string;
}

/** A class as it should be. Things are given by name or id. A field that is left out stays as it is. */
export interface Lab {
  name: string;
  description?: string;
  students?: { groups: string[]; users: string[] };
  coTeachers?: string[];
  visible?: boolean;
  studentsMayReset?: boolean;
  machines: LabMachine[];
}

export type LabAction =
  | "create-class"
  | "shut-down"
  | "rename-class"
  | "edit-description"
  | "add-machine"
  | "edit-machine"
  | "rename-machine"
  | "remove-machine"
  | "add-students"
  | "remove-students"
  | "add-missing-desktops"
  | "edit-co-teachers"
  | "allow-reset"
  | "forbid-reset"
  | "hide"
  | "unhide";

/** One step of a plan, as the user reads it. */
export interface LabChange {
  action: LabAction;
  description: Message;
  /** It loses students' work, saved or not, so it needs the user's consent. */
  destructive: boolean;
}
