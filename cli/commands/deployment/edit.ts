import { usageError } from "../../../src/common/errors";
import { defineCommand } from "../../definition";
import { editFlags } from "../../shared/desktop-flags";
import { hardwareFrom } from "../../shared/hardware";
import { classArgument, machineFlag } from "./flags";
import { planFlags, runWithPlan } from "./plan-output";

export default defineCommand({
  name: "edit",
  summary: "Change a class's names, hardware or permissions, and keep its disks",
  description:
    "Hardware changes for every machine, or for each --machine. The server edits only a stopped class, so Isard asks " +
    "to shut it down. A template cannot be changed.",
  arguments: { class: classArgument },
  flags: {
    ...editFlags,
    machine: machineFlag,
    machineName: { value: "name", help: "A new name for the machine", single: true },
    desktopName: {
      value: "name",
      help: "A new name for the desktops of a class that has no lab file",
      single: true,
      conflicts: ["machineName"],
    },
    studentsMayReset: {
      help: "Let students reset their desktops",
      negation: "Do not let students reset their desktops",
    },
    ...planFlags,
  },
  examples: [
    ["isard deployment edit networks --machine server --memory 4", "More memory for everybody's server"],
    ["isard deployment edit networks --students-may-reset", "Let students start again from the template"],
  ],
  async run({ account, io }, { class: className }, flags) {
    const { name, description, studentsMayReset, machineName, desktopName } = flags;
    const fields = { name, description, studentsMayReset, machineName, desktopName };
    const hardware = hardwareFrom(flags);
    if (Object.values({ ...fields, ...hardware }).every((value) => value === undefined)) {
      throw usageError({ text: "Nothing to change." }, { text: "See the flags in `isard deployment edit --help`." });
    }
    const labs = await account.loadLabs();
    const input = { ...fields, class: { name: className }, machines: flags.machine, hardware };
    await runWithPlan(io, flags, (options, ctx) => labs.edit({ ...options, ...input }, ctx));
  },
});
