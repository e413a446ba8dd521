import { IsardError } from "../../../src/common/errors";
import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { editFlags } from "../../shared/desktop-flags";
import { changeFrom, hardwareText } from "../../shared/hardware";
import { chooseOwnTemplate, templateJson } from "../../shared/library";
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
  async run(context, { template: query }, flags) {
    const { account, io, ctx } = context;
    const change = changeFrom(flags);
    if (!change && !flags.enable && !flags.disable) {
      const hint = "Give --name, --description, --vcpus, --memory, --network, --enable or --disable.";
      throw new IsardError("usage", { problem: "There is nothing to change.", hint });
    }
    // Disabling destroys its temporary desktops.
    const template = await chooseOwnTemplate(context, query, flags.disable ? "confirm" : "substring");
    const enabled = flags.enable || (template.enabled && !flags.disable);
    const { name, description, hardware } = await account.templates.edit(template, { ...change, enabled }, ctx);
    io.print(
      { ...templateJson(template), name, description, enabled, hardware },
      `${name}: ${enabled ? "enabled" : "disabled"}, ${hardwareText(hardware)}`,
    );
  },
});
