import type { CommandContext } from "../../context";
import { reportOne } from "../../shared/batch-output";
import { acceptBeforePrompt } from "../../shared/choose";
import { chooseOwnTemplate } from "../../shared/library";

export async function run(
  context: CommandContext,
  name: string | undefined,
  { yes }: { yes?: boolean },
): Promise<void> {
  const { services, io, ctx } = context;
  const template = await chooseOwnTemplate(context, name, acceptBeforePrompt(context, yes));
  const deletedWithIt = await (await services.templates()).delete(template, { ...ctx, confirmed: yes });
  reportOne(io, template, { deletedWithIt }, { json: (result) => result, text: () => "deleted" });
}
