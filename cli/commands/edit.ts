import { IsardError } from "../../src/common/errors";
import type { Named, Settings } from "../../src/common/model";
import { defineCommand, type FlagValues } from "../definition";
import { jsonFlag, timeoutFlag, yesFlag } from "../flags";
import { editedDesktopJson } from "../json/desktop";
import { classFlags, toDesktopRef } from "../shared/class-flags";
import { desktopName, editFlags } from "../shared/desktop-flags";
import { deviceFlags, viewersFrom } from "../shared/device-flags";
import { changeFrom, hardwareText } from "../shared/hardware";

export default defineCommand({
  name: "edit",
  group: "Desktops",
  summary: "Change a stopped desktop's name, hardware, ISOs or viewers",
  description:
    "What you leave out stays as it is, and so do networks and media that you could not add again. " +
    "The change is read back from the server.",
  arguments: { name: desktopName },
  flags: { ...editFlags, ...deviceFlags, ...classFlags, yes: yesFlag, timeout: timeoutFlag(120), json: jsonFlag },
  examples: [
    ["isard edit my-lab --vcpus 4 --name big-lab", "More CPUs and a new name"],
    ["isard edit my-lab --iso debian-13 --boot iso", "Boot an installer"],
    ["isard edit my-lab --no-iso --boot disk", "Boot the installed system"],
    ["isard edit my-lab --disk 60", "Grow the disk to 60 GiB"],
  ],
  async run({ account, io }, { name }, flags) {
    const basic = changeFrom(flags);
    if (!basic && !Object.keys(deviceFlags).some((key) => key in flags)) {
      const hint = 'Give --name, --description, --vcpus, --memory, --iso or another flag of "isard edit --help".';
      throw new IsardError("usage", { problem: "There is nothing to change.", hint });
    }
    const hardware = {
      ...basic?.hardware,
      bootOrder: flags.boot,
      diskBus: flags.diskBus,
      videos: flags.video === undefined ? undefined : [flags.video],
      gpus: flags.noGpu ? [] : flags.gpu === undefined ? undefined : [flags.gpu],
    };
    const input = {
      desktop: toDesktopRef(name, flags),
      change: { ...basic, hardware, viewers: flags.viewer && viewersFrom(flags.viewer) },
      media: {
        isos: flags.noIso ? [] : flags.iso?.map((name) => ({ name })),
        floppies: flags.noFloppy ? [] : flags.floppy?.map((name) => ({ name })),
      },
      diskGiB: flags.disk,
      confirmed: flags.yes,
      timeoutSeconds: flags.timeout,
    };
    const { desktop, settings, diskGiB } = await io.withProgress((ctx) => account.desktops.edit(input, ctx));
    const parts = [hardwareText(settings.hardware), ...devicesText(flags, settings, diskGiB)];
    io.print(editedDesktopJson(desktop, settings, diskGiB), `${settings.name}: ${parts.join("; ")}`);
  },
});

/** The devices that the flags are about, as the server now has them. */
function devicesText(
  flags: FlagValues<typeof deviceFlags>,
  { hardware, viewers }: Settings,
  diskGiB?: number,
): string[] {
  const list = (values: string[]): string => values.join(", ") || "none";
  const names = (media: Named[]): string => list(media.map(({ name }) => name));
  return [
    flags.disk !== undefined && `disk: ${diskGiB} GiB`,
    flags.diskBus && `disk bus: ${hardware.diskBus}`,
    (flags.iso || flags.noIso || flags.boot) &&
      `ISOs: ${names(hardware.isos)}; boots from: ${list(hardware.bootOrder)}`,
    (flags.floppy || flags.noFloppy) && `floppies: ${names(hardware.floppies)}`,
    flags.video && `video: ${list(hardware.videos)}`,
    (flags.gpu || flags.noGpu) && `GPU: ${list(hardware.gpus)}`,
    flags.viewer && `viewers: ${list(viewers)}`,
  ].filter((part): part is string => Boolean(part));
}
