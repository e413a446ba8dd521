import { IsardError } from "../../src/common/errors";
import type { ViewerKind } from "../../src/common/model";
import { hasRdp, VIEWER_KINDS } from "../../src/common/viewers";
import type { FlagDefinition, FlagDefinitions } from "../definition";
import { GIGABYTES } from "../flags";

export const diskFlag = {
  value: "GiB",
  number: { min: 1, max: 65536, integer: true, unit: GIGABYTES },
} as const satisfies FlagDefinition;

export const diskBusFlag = {
  value: "bus",
  help: "Disk bus: virtio, sata, ide or default",
  single: true,
} as const satisfies FlagDefinition;

/** The flags of `edit` that only a desktop has. */
export const deviceFlags = {
  iso: { value: "media", help: "An ISO to have attached; repeat it to name them all", repeatable: true },
  noIso: { help: "Detach the ISOs", conflicts: ["iso"] },
  floppy: { value: "media", help: "A floppy image to have attached; repeat it to name them all", repeatable: true },
  noFloppy: { help: "Detach the floppy images", conflicts: ["floppy"] },
  boot: { value: "device", help: "Boot from disk, iso, pxe or floppy; repeat it to give an order", repeatable: true },
  disk: { ...diskFlag, help: "Grow the disk to this size (teachers only)" },
  diskBus: diskBusFlag,
  video: { value: "name", help: "Video card, such as default or vga", single: true },
  gpu: { value: "name", help: "A GPU profile; the desktop then starts only during a booking", single: true },
  noGpu: { help: "Remove the GPU", conflicts: ["gpu"] },
  viewer: {
    value: "kind",
    help: "A viewer to offer: spice, vnc, rdp or browser-rdp; repeat it to name them all",
    repeatable: true,
  },
} as const satisfies FlagDefinitions;

/** The viewers that `--viewer` names. `rdp` is all three RDP viewers, and the server's own names are taken too. */
export function viewersFrom(typed: readonly string[]): ViewerKind[] {
  const kinds = typed.flatMap((text) => {
    const word = text.toLowerCase().replaceAll("_", "-");
    const found = VIEWER_KINDS.filter((kind) =>
      word === "rdp" ? hasRdp({ viewers: [kind] }) : kind === word || kind.endsWith(`-${word}`),
    );
    if (found.length > 0) return found;
    const hint = `Use spice, vnc or rdp, or one of ${VIEWER_KINDS.join(", ")}.`;
    throw new IsardError("usage", { problem: `"${text}" is not a viewer.`, hint });
  });
  return [...new Set(kinds)];
}
