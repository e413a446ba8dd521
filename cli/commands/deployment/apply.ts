import { defineCommand } from "../../definition";
import { planFlags, runWithPlan } from "./plan-output";

export default defineCommand({
  name: "apply",
  summary: "Create or change a class from a lab file",
  description:
    "Checks the file, shows its plan, and asks before it shuts down or deletes a desktop. It does nothing if nothing " +
    "differs, and finishes a run that was cut off. `isard deployment export` prints the file of a class.",
  arguments: { file: { usage: "<file>", help: "The lab file, in YAML", complete: "file" } },
  flags: { wait: { short: "w", help: "Wait until the new desktops are made" }, ...planFlags },
  examples: [
    ["isard deployment apply networks.yaml --dry-run", "See what would change"],
    ["isard deployment apply networks.yaml --wait", "Make the class, and wait for its desktops"],
  ],
  async run({ account, io }, { file }, flags) {
    const labs = await account.loadLabs();
    await runWithPlan(io, flags, (options, ctx) => labs.applyFile({ ...options, path: file }, ctx));
  },
});
