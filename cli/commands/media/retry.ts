import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { followDownload } from "./download";
import { downloadFlags, mediaArgument } from "./flags";

export default defineCommand({
  name: "retry",
  summary: "Begin a failed download again",
  arguments: { media: mediaArgument },
  flags: { ...downloadFlags, json: jsonFlag },
  async run(context, { media: name }, flags) {
    await followDownload(context, flags, (ctx) => context.account.media.retry({ media: { name } }, ctx));
  },
});
