import type { Media } from "../../../src/common/model";
import type { MediaLibrary } from "../../../src/main/services/media/media";
import type { OperationContext } from "../../../src/main/services/operations/operation-context";
import type { CommandContext } from "../../context";
import { reportOne } from "../../shared/batch-output";
import { mediaJson, sizeText } from "../../shared/library";

export interface DownloadFlags {
  wait: boolean;
  timeout: number;
}

/** Follows the download that `begin` sets off, and prints how it ended. */
export async function download(
  { account, io, signal }: CommandContext,
  flags: DownloadFlags,
  begin: (library: MediaLibrary, ctx: OperationContext) => Promise<Media>,
): Promise<void> {
  const library = account.media;
  const media = await io.withProgress(async (ctx) => {
    const begun = await begin(library, ctx);
    if (!flags.wait) return begun;
    try {
      return await library.waitForDownload(begun, { ...ctx, timeoutSeconds: flags.timeout });
    } catch (error) {
      if (signal.aborted && !io.json) io.note("The server goes on downloading it. `isard media delete` stops that.");
      throw error;
    }
  });
  const size = sizeText(media);
  reportOne(io, media, media, { json: mediaJson, text: ({ state }) => (size ? `${state} (${size})` : state) });
}
