import { IsardError } from "../../../src/common/errors";
import type { CommandContext } from "../../context";
import { changeFrom, type EditFlags, hardwareText } from "../../shared/hardware";
import { chooseOwnTemplate, templateJson } from "../../shared/library";

interface TemplateEditFlags extends EditFlags {
  enable?: boolean;
  disable?: boolean;
}

export async function run(context: CommandContext, query: string | undefined, flags: TemplateEditFlags): Promise<void> {
  const { services, io, ctx } = context;
  const change = changeFrom(flags);
  if (!change && !flags.enable && !flags.disable) {
    const hint = "Give --name, --description, --vcpus, --memory, --network, --enable or --disable.";
    throw new IsardError("usage", { problem: "There is nothing to change.", hint });
  }
  // Disabling destroys its temporary desktops.
  const template = await chooseOwnTemplate(context, query, flags.disable ? "confirm" : "substring");
  const enabled = flags.enable || (template.enabled && !flags.disable);
  const { name, description, hardware } = await (await services.templates()).edit(
    template,
    { ...change, enabled },
    ctx,
  );
  io.print(
    { ...templateJson(template), name, description, enabled, hardware },
    `${name}: ${enabled ? "enabled" : "disabled"}, ${hardwareText(hardware)}`,
  );
}
