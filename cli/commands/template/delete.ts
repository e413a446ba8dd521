import type { Context } from "../../context";
import { reportOne } from "../../shared/batch-output";
import { acceptBeforePrompt } from "../../shared/choose";
import { chooseOwnTemplate } from "../../shared/library";

export async function run(context: Context, name: string | undefined, { yes }: { yes?: boolean }): Promise<void> {
  const { services, io, work } = context;
  const template = await chooseOwnTemplate(context, name, acceptBeforePrompt(context, yes));
  const deletedWithIt = await (await services.templates()).delete(template, { ...work, confirmed: yes });
  reportOne(io, template, { deletedWithIt }, { json: (result) => result, text: () => "deleted" });
}
