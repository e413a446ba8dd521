import type { Media } from "../../../src/common/model";
import type { OperationContext } from "../../../src/main/services";
import type { CommandContext } from "../../context";
import type { FlagValues } from "../../definition";
import { mediaJson } from "../../json/media";
import { reportOne } from "../../shared/batch-output";
import { sizeText } from "../../shared/size";
import type { downloadFlags } from "./flags";

/** Shows the progress of the download that `begin` starts, and prints the result. */
export async function followDownload(
  { account, io, signal }: CommandContext,
  flags: FlagValues<typeof downloadFlags>,
  begin: (ctx: OperationContext) => Promise<Media>,
): Promise<void> {
  const media = await io.withProgress(async (ctx) => {
    const media = await begin(ctx);
    if (!flags.wait) return media;
    return account.media.waitForDownload({ media, timeoutSeconds: flags.timeout }, ctx).catch((error: unknown) => {
      if (signal.aborted && !io.json) io.note("The server goes on downloading it. `isard media delete` stops that.");
      throw error;
    });
  });
  const size = sizeText(media);
  reportOne(io, media, media, { json: mediaJson, text: ({ state }) => (size ? `${state} (${size})` : state) });
}
