import { IsardError } from "../../../src/common/errors";
import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { editedTemplateJson } from "../../json/template";
import { editFlags } from "../../shared/desktop-flags";
import { changeFrom, hardwareText } from "../../shared/hardware";
import { templateArgument } from "./flags";

export default defineCommand({
  name: "edit",
  summary: "Change a template's name, description or hardware, or disable it",
  arguments: { template: templateArgument },
  flags: {
    ...editFlags,
    enable: { help: "Let people create from it", conflicts: ["disable"] },
    disable: { help: "Let nobody create from it; the server deletes its temporary desktops" },
    json: jsonFlag,
  },
  async run({ account, io, ctx }, { template: name }, flags) {
    const settings = changeFrom(flags);
    const enabled = flags.disable ? false : flags.enable;
    if (!settings && enabled === undefined) {
      const hint = "Give --name, --description, --vcpus, --memory, --network, --enable or --disable.";
      throw new IsardError("usage", { problem: "There is nothing to change.", hint });
    }
    const change = { ...settings, enabled };
    const { template, hardware } = await account.templates.edit({ template: { name }, change }, ctx);
    io.print(
      editedTemplateJson(template, hardware),
      `${template.name}: ${template.enabled ? "enabled" : "disabled"}, ${hardwareText(hardware)}`,
    );
  },
});
