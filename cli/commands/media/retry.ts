import { hasDownloadFailed } from "../../../src/main/services/model";
import type { Context } from "../../context";
import { chooseMedia } from "./choose";
import { type DownloadFlags, download } from "./download";

export async function run(context: Context, name: string | undefined, flags: DownloadFlags): Promise<void> {
  const media = await chooseMedia(context, name, { accept: "substring", suits: hasDownloadFailed });
  await download(context, flags, (library, work) => library.retry(media, work));
}
