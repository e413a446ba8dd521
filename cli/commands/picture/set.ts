import { IsardError } from "../../../src/common/errors";
import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { desktopPictureJson } from "../../json/picture";
import { desktopName } from "../../shared/desktop-flags";

export default defineCommand({
  name: "set",
  summary: "Change a stopped desktop's picture",
  description: "The server crops an upload to about 2:1, and serves it to anybody who has its address.",
  arguments: { name: desktopName },
  flags: {
    stock: { value: "id", help: "A picture from `isard picture list`", single: true, conflicts: ["file"] },
    file: { value: "path", help: "A JPEG, PNG or GIF to upload", complete: "file", single: true },
    json: jsonFlag,
  },
  examples: [["isard picture set fedora --file logo.png", "Upload a picture"]],
  async run({ account, io, ctx }, { name }, { stock, file }) {
    const source = stock !== undefined ? { stock } : file !== undefined ? { path: file } : undefined;
    if (!source) throw new IsardError("usage", { problem: "No picture was named.", hint: "Give --stock or --file." });
    const changed = await (await account.loadPictures()).change({ desktop: { name }, source }, ctx);
    io.print(desktopPictureJson(changed), `${changed.desktop.name}: picture changed`);
  },
});
