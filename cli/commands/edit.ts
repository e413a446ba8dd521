import { IsardError } from "../../src/common/errors";
import { isOff } from "../../src/common/states";
import { defineCommand } from "../definition";
import { jsonFlag } from "../flags";
import { chooseDesktop, desktopJson } from "../shared/desktop";
import { desktopName, editFlags } from "../shared/desktop-flags";
import { changeFrom, hardwareText } from "../shared/hardware";

export default defineCommand({
  name: "edit",
  group: "Desktops",
  summary: "Change a stopped desktop's name, description or hardware",
  description: "What you leave out stays as it is. The change is read back from the server.",
  arguments: { name: desktopName },
  flags: { ...editFlags, json: jsonFlag },
  examples: [["isard edit my-lab --vcpus 4 --name big-lab", "More CPUs and a new name"]],
  async run(context, { name: query }, flags) {
    const { account, io } = context;
    const change = changeFrom(flags);
    if (!change) {
      const hint = "Give --name, --description, --vcpus, --memory or --network.";
      throw new IsardError("usage", { problem: "There is nothing to change.", hint });
    }
    const desktop = await chooseDesktop(context, query, { accept: "substring", pickerFilter: isOff });
    const editor = account.desktopEditor;
    const { name, description, hardware } = await io.withProgress((ctx) => editor.edit(desktop, change, ctx));
    io.print({ ...desktopJson(desktop), name, description, hardware }, `${name}: ${hardwareText(hardware)}`);
  },
});
