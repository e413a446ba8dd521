import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { desktopPictureJson } from "../../json/picture";
import { desktopName } from "../../shared/desktop-flags";

export default defineCommand({
  name: "show",
  summary: "Print the address of a desktop's picture",
  arguments: { name: desktopName },
  flags: { json: jsonFlag },
  async run({ account, io, ctx }, { name }) {
    const found = await (await account.loadPictures()).read({ desktop: { name } }, ctx);
    io.print(desktopPictureJson(found), found.picture?.url);
    if (!io.json && !found.picture) io.note(`"${found.desktop.name}" has no picture.`);
  },
});
