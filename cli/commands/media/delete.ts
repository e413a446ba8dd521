import { acceptBeforePrompt } from "../../../src/main/services/names/selector";
import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";
import { reportOne } from "../../shared/batch-output";
import { chooseMedia } from "./choose";
import { mediaArgument } from "./flags";

export default defineCommand({
  name: "delete",
  aliases: ["rm"],
  summary: "Delete an ISO image",
  description:
    "The server powers off every desktop that has it attached. With --yes, it is refused while one is running.",
  arguments: { media: mediaArgument },
  flags: { yes: yesFlag, json: jsonFlag },
  async run(context, { media: name }, { yes }) {
    const { account, io, ctx } = context;
    const media = await chooseMedia(context, name, {
      accept: acceptBeforePrompt({ confirmed: yes }, context.ctx),
      pickerFilter: ({ owned }) => owned,
    });
    if (!yes && io.prompter.canAsk) io.note(`${media.name}: ${media.state}, id ${media.id}`);
    const users = await account.media.delete(media, { ...ctx, confirmed: yes });
    const detachedFrom = users.map(({ id, name }) => ({ id, name }));
    reportOne(io, media, { detachedFrom }, { json: (result) => result, text: () => "deleted" });
  },
});
