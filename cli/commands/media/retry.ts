import { hasDownloadFailed } from "../../../src/main/services/model";
import type { CommandContext } from "../../context";
import { chooseMedia } from "./choose";
import { type DownloadFlags, download } from "./download";

export async function run(context: CommandContext, name: string | undefined, flags: DownloadFlags): Promise<void> {
  const media = await chooseMedia(context, name, { accept: "substring", pickerFilter: hasDownloadFailed });
  await download(context, flags, (library, ctx) => library.retry(media, ctx));
}
