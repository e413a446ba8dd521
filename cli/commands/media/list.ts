import type { Media } from "../../../src/common/model";
import { hasDownloadFailed, isDownloading } from "../../../src/common/states";
import { defineCommand } from "../../definition";
import { filterFlag, jsonFlag } from "../../flags";
import type { Column } from "../../io/table";
import { mediaJson } from "../../json/media";
import { sizeText } from "../../shared/size";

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

export default defineCommand({
  name: "list",
  aliases: ["ls"],
  summary: "List your ISO images, and those shared with you",
  flags: { filter: filterFlag, json: jsonFlag },
  async run({ account, io, ctx }, _args, { filter }) {
    const rows = await account.media.list({ filter }, ctx);
    await io.printTable(rows.map(mediaJson), COLUMNS, rows, filter ? "No media matches." : "You have no media.");
  },
});
