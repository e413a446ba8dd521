import { localTime } from "../../src/common/formats";
import { studentTitle } from "../../src/common/names/students";
import { defineCommand } from "../definition";
import { jsonFlag } from "../flags";
import { desktopDetailsJson } from "../json/desktop";
import { classFlags, toDesktopRef } from "../shared/class-flags";
import { desktopKind } from "../shared/desktop";
import { desktopName } from "../shared/desktop-flags";
import { memoryText } from "../shared/hardware";

export default defineCommand({
  name: "show",
  group: "Desktops",
  summary: "Show a desktop's state, hardware and guest account",
  arguments: { name: desktopName },
  flags: { showPassword: { help: "Include the guest's password" }, ...classFlags, json: jsonFlag },
  async run({ account, io, ctx }, { name }, flags) {
    const { desktop, settings } = await account.desktops.show({ desktop: toDesktopRef(name, flags) }, ctx);
    const diskGiB = await account.desktops.diskSize(desktop, ctx);
    const { hardware, credentials } = settings;
    io.printFields(desktopDetailsJson(desktop, settings, diskGiB, flags.showPassword), [
      ["Name", desktop.inClass?.desktopName ?? desktop.name],
      ...(desktop.inClass ? [["Student", studentTitle(desktop.inClass)] as [string, string]] : []),
      ["Id", desktop.id],
      ["Description", desktop.description],
      ["Kind", desktopKind(desktop)],
      ["State", desktop.state],
      ["Reason", desktop.stateReason],
      ["IP", desktop.ip],
      ["Shuts down", localTime(desktop.shutdownAt)],
      ["vCPUs", hardware.vcpus],
      ["Memory", memoryText(hardware.memoryGiB)],
      ["Disk", diskGiB === null ? null : `${diskGiB} GiB`],
      ["Disk bus", hardware.diskBus],
      ["Video", hardware.videos.join(", ")],
      ["GPU", hardware.gpus.join(", ")],
      ["Networks", hardware.networks.join(", ")],
      [
        "MAC addresses",
        desktop.interfaces?.flatMap(({ network, mac }) => (mac ? `${mac} (${network})` : [])).join(", "),
      ],
      ["Boots from", hardware.bootOrder.join(", ")],
      ["Media", [...hardware.isos, ...hardware.floppies].map((media) => media.name).join(", ")],
      ["Viewers", desktop.viewers.join(", ")],
      ["Guest user", credentials.username],
      ["Guest password", flags.showPassword ? credentials.password : "(hidden; add --show-password)"],
    ]);
  },
});
