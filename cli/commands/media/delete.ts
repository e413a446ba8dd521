import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";
import { deletedMediaJson } from "../../json/media";
import { reportOne } from "../../shared/batch-output";
import { mediaArgument } from "./flags";

export default defineCommand({
  name: "delete",
  aliases: ["rm"],
  summary: "Delete an ISO image",
  description:
    "The server powers off every desktop that has it attached. With --yes, it is refused while one is running.",
  arguments: { media: mediaArgument },
  flags: { yes: yesFlag, json: jsonFlag },
  async run({ account, io, ctx }, { media: name }, { yes }) {
    const { media, detachedFrom } = await account.media.delete({ media: { name }, confirmed: yes }, ctx);
    reportOne(io, media, detachedFrom, { json: deletedMediaJson, text: () => "deleted" });
  },
});
