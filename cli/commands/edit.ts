import { IsardError } from "../../src/common/errors";
import { defineCommand } from "../definition";
import { jsonFlag } from "../flags";
import { editedDesktopJson } from "../json/desktop";
import { classFlags, toDesktopRef } from "../shared/class-flags";
import { desktopName, editFlags } from "../shared/desktop-flags";
import { changeFrom, hardwareText } from "../shared/hardware";

export default defineCommand({
  name: "edit",
  group: "Desktops",
  summary: "Change a stopped desktop's name, description or hardware",
  description: "What you leave out stays as it is. The change is read back from the server.",
  arguments: { name: desktopName },
  flags: { ...editFlags, ...classFlags, json: jsonFlag },
  examples: [["isard edit my-lab --vcpus 4 --name big-lab", "More CPUs and a new name"]],
  async run({ account, io }, { name }, flags) {
    const change = changeFrom(flags);
    if (!change) {
      const hint = "Give --name, --description, --vcpus, --memory or --network.";
      throw new IsardError("usage", { problem: "There is nothing to change.", hint });
    }
    const { desktop, settings } = await io.withProgress((ctx) =>
      account.desktops.edit({ desktop: toDesktopRef(name, flags), change }, ctx),
    );
    io.print(editedDesktopJson(desktop, settings), `${settings.name}: ${hardwareText(settings.hardware)}`);
  },
});
