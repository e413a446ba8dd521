import { defineCommand } from "../definition";
import { jsonFlag } from "../flags";
import { chooseDesktop, desktopJson, desktopKind } from "../shared/desktop";
import { desktopName } from "../shared/desktop-flags";
import { memoryText } from "../shared/hardware";
import { localTime } from "../shared/time";

export default defineCommand({
  name: "show",
  group: "Desktops",
  summary: "Show a desktop's state, hardware and guest account",
  arguments: { name: desktopName },
  flags: { showPassword: { help: "Include the guest's password" }, json: jsonFlag },
  async run(context, { name }, flags) {
    const { account, io, ctx } = context;
    const desktop = await chooseDesktop(context, name, { accept: "typo" });
    const { hardware, credentials } = await account.desktops.settings(desktop.id, ctx);
    const guest = flags.showPassword ? credentials : { username: credentials.username };
    io.printFields({ ...desktopJson(desktop), hardware, guest }, [
      ["Name", desktop.name],
      ["Id", desktop.id],
      ["Description", desktop.description],
      ["Kind", desktopKind(desktop)],
      ["State", desktop.state],
      ["Reason", desktop.stateReason],
      ["IP", desktop.ip],
      ["Shuts down", localTime(desktop.shutdownAt)],
      ["vCPUs", hardware.vcpus],
      ["Memory", memoryText(hardware.memoryGiB)],
      ["GPU", hardware.gpus.join(", ")],
      ["Networks", hardware.networks.join(", ")],
      ["Boots from", hardware.bootOrder.join(", ")],
      ["Media", hardware.isos.map((iso) => iso.name).join(", ")],
      ["Viewers", desktop.viewers.join(", ")],
      ["Guest user", credentials.username],
      ["Guest password", flags.showPassword ? credentials.password : "(hidden; add --show-password)"],
    ]);
  },
});
