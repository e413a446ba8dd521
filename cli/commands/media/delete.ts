import type { CommandContext } from "../../context";
import { reportOne } from "../../shared/batch-output";
import { acceptBeforePrompt } from "../../shared/choose";
import { chooseMedia } from "./choose";

export async function run(
  context: CommandContext,
  name: string | undefined,
  { yes }: { yes?: boolean },
): Promise<void> {
  const { services, io, ctx } = context;
  const media = await chooseMedia(context, name, {
    accept: acceptBeforePrompt(context, yes),
    pickerFilter: ({ owned }) => owned,
  });
  if (!yes && io.prompter.canAsk) io.note(`${media.name}: ${media.state}, id ${media.id}`);
  const users = await (await services.media()).delete(media, { ...ctx, confirmed: yes });
  const detachedFrom = users.map(({ id, name }) => ({ id, name }));
  reportOne(io, media, { detachedFrom }, { json: (result) => result, text: () => "deleted" });
}
