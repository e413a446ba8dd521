import { hasDownloadFailed } from "../../../src/common/states";
import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { chooseMedia } from "./choose";
import { download } from "./download";
import { downloadFlags, mediaArgument } from "./flags";

export default defineCommand({
  name: "retry",
  summary: "Begin a failed download again",
  arguments: { media: mediaArgument },
  flags: { ...downloadFlags, json: jsonFlag },
  async run(context, { media: name }, flags) {
    const media = await chooseMedia(context, name, { accept: "substring", pickerFilter: hasDownloadFailed });
    await download(context, flags, (library, ctx) => library.retry(media, ctx));
  },
});
