import { contains } from "../../../src/common/names/normalize";
import { hasDownloadFailed, isDownloading, type Media } from "../../../src/main/services/model";
import type { CommandContext } from "../../context";
import type { Column } from "../../io/table";
import { mediaJson, sizeText } from "../../shared/library";

const COLUMNS: Column<Media>[] = [
  { header: "Name", value: ({ name }) => name },
  {
    header: "Status",
    value: (media) => (isDownloading(media) && media.percent ? `${media.state} ${media.percent}%` : media.state),
    color: (media) => (hasDownloadFailed(media) ? "red" : isDownloading(media) ? "yellow" : undefined),
  },
  { header: "Size", value: sizeText },
  { header: "Owner", value: ({ owned }) => (owned ? "you" : "shared") },
];

export async function run({ services, io, ctx }: CommandContext, { filter = "" }: { filter?: string }): Promise<void> {
  const listed = await (await services.media()).list(ctx);
  const rows = listed.filter(({ name }) => contains(name, filter));
  await io.printTable(
    rows.map(mediaJson),
    COLUMNS,
    rows,
    listed.length > 0 ? "No media matches." : "You have no media.",
  );
}
