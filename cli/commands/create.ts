import { IsardError } from "../../src/common/errors";
import { NAME_LENGTH } from "../../src/common/limits";
import type { Desktop } from "../../src/common/model";
import { defineCommand } from "../definition";
import { descriptionFlag, jsonFlag, timeoutFlag } from "../flags";
import { reportOne } from "../shared/batch-output";
import { NEW_STATE } from "../shared/desktop";
import { hardwareFlags } from "../shared/desktop-flags";
import { diskBusFlag, diskFlag } from "../shared/device-flags";
import { hardwareFrom } from "../shared/hardware";
import { reportPowerResult } from "../shared/power";

export default defineCommand({
  name: "create",
  group: "Desktops",
  summary: "Create a desktop from a template, or an empty one that boots an ISO",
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
    iso: {
      value: "media",
      help: "Boot this ISO with an empty disk, to install a system",
      single: true,
      conflicts: ["template", "category", "filter", "temporary"],
    },
    disk: { ...diskFlag, help: "With --iso, the disk's size; otherwise 40, or 64 for Windows" },
    diskBus: { ...diskBusFlag, help: "With --iso, the disk bus; otherwise virtio, or sata for Windows" },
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
    ["isard create my-debian --iso debian-13 --disk 20", "Create an empty one that boots an installer"],
  ],
  async run({ account, io }, { name }, flags) {
    const { description, temporary, timeout: timeoutSeconds } = flags;
    const input = { name, description, temporary, timeoutSeconds, hardware: hardwareFrom(flags) };
    if (flags.iso === undefined && (flags.disk ?? flags.diskBus) !== undefined) {
      const hint = "A desktop from a template has the template's disk. Change it afterwards with `isard edit`.";
      throw new IsardError("usage", { problem: "--disk and --disk-bus need --iso.", hint });
    }
    const fromTemplate = async (): Promise<[Desktop, string]> => {
      const { desktop, template } = await io.withProgress((ctx) =>
        account.desktops.create({ ...input, template: { name: flags.template }, templateFilter: flags }, ctx),
      );
      return [desktop, `from "${template.name}".`];
    };
    const fromIso = async (): Promise<[Desktop, string]> => {
      const hardware = { ...input.hardware, diskBus: flags.diskBus };
      const { desktop, iso, diskGiB } = await io.withProgress((ctx) =>
        account.desktops.createFromIso({ ...input, hardware, iso: { name: flags.iso }, diskGiB: flags.disk }, ctx),
      );
      const next = "Install the system with `isard view`. Then stop it, and run `isard edit NAME --no-iso`.";
      return [desktop, `with an empty disk of ${diskGiB} GiB. It boots "${iso.name}".\n${next}`];
    };
    const [desktop, source] = await (flags.iso === undefined ? fromTemplate() : fromIso());
    // The creation is reported first, so that a start that fails does not look like a creation that failed.
    if (!io.json) io.success(`Created "${desktop.name}" ${source}`);
    if (!flags.start) return reportOne(io, desktop, desktop, NEW_STATE);
    // An installer may never ask for an address.
    const waitFor = flags.iso === undefined ? "address" : "running";
    const start = { selection: { ids: [desktop.id] }, waitFor, timeoutSeconds } as const;
    const started = await io.withProgress((ctx) => account.desktops.start(start, ctx));
    await reportPowerResult(io, { ...started, single: true }, NEW_STATE);
  },
});
