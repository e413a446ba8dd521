import { NAME_LENGTH } from "../../src/common/limits";
import { defineCommand } from "../definition";
import { descriptionFlag, jsonFlag, timeoutFlag } from "../flags";
import { reportOne } from "../shared/batch-output";
import { NEW_STATE } from "../shared/desktop";
import { hardwareFlags } from "../shared/desktop-flags";
import { hardwareFrom } from "../shared/hardware";
import { reportPowerResult } from "../shared/power";

export default defineCommand({
  name: "create",
  group: "Desktops",
  summary: "Create a desktop from a template",
  description:
    "It gets the template's hardware, with at least 2 vCPUs and 4 GiB and with the network wireguard, as far as " +
    "your account allows. Hardware that you ask for and may not have is refused before anything is made.",
  arguments: {
    name: { usage: "[name]", help: `The new desktop's name, ${NAME_LENGTH.min} to ${NAME_LENGTH.max} characters` },
  },
  flags: {
    template: {
      short: "t",
      value: "name",
      help: "Template name or id; left out, pick from a list",
      complete: "template",
      single: true,
    },
    description: descriptionFlag,
    category: { short: "c", value: "id", help: "Only templates of this category", single: true },
    filter: { value: "text", help: "Only templates whose name has this text" },
    ...hardwareFlags,
    temporary: {
      help: "Starts at once with the template's name and hardware, and is deleted when it stops",
      conflicts: ["vcpus", "memory", "network", "description"],
    },
    start: { help: "Start it, and wait until it runs" },
    timeout: timeoutFlag(120),
    json: jsonFlag,
  },
  examples: [
    ["isard create my-lab -t 'Fedora Server' --memory 8 --start", "Create one with more memory, and start it"],
  ],
  async run({ account, io }, { name }, flags) {
    const { description, temporary, timeout: timeoutSeconds } = flags;
    const input = { name, description, temporary, timeoutSeconds, hardware: hardwareFrom(flags) };
    const { desktop, template } = await io.withProgress((ctx) =>
      account.desktops.create({ ...input, template: { name: flags.template }, templateFilter: flags }, ctx),
    );
    // The creation is reported first, so that a start that fails does not look like a creation that failed.
    if (!io.json) io.success(`Created "${desktop.name}" from "${template.name}".`);
    if (!flags.start) return reportOne(io, desktop, desktop, NEW_STATE);
    const start = { selection: { ids: [desktop.id] }, waitFor: "address", timeoutSeconds } as const;
    const started = await io.withProgress((ctx) => account.desktops.start(start, ctx));
    await reportPowerResult(io, { ...started, single: true }, NEW_STATE);
  },
});
