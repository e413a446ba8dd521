import type { LinkedPicture } from "../../../src/main/services";
import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import type { Column } from "../../io/table";
import { pictureJson } from "../../json/picture";

const COLUMNS: Column<LinkedPicture>[] = [
  { header: "Id", value: ({ id }) => id, whole: true },
  { header: "Address", value: ({ url }) => url, whole: true },
];

export default defineCommand({
  name: "list",
  aliases: ["ls"],
  summary: "List the server's stock pictures",
  flags: { json: jsonFlag },
  async run({ account, io, ctx }) {
    const pictures = await (await account.loadPictures()).listStock(ctx);
    await io.printTable(pictures.map(pictureJson), COLUMNS, pictures, "The server has no stock pictures.");
  },
});
