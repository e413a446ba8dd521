import type { Named } from "../../../src/common/model";
import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import type { Column } from "../../io/table";
import { networkJson } from "../../json/lab";

const COLUMNS: Column<Named>[] = [
  { header: "Id", value: ({ id }) => id, whole: true },
  { header: "Name", value: ({ name }) => name },
];

export default defineCommand({
  name: "list",
  aliases: ["ls"],
  summary: "List the networks that you may use",
  description:
    "Give an id or a name to --network, or to `networks` in a lab file. The server does not say what kind each is: " +
    "one that joins a student's own machines usually has Personal in its name.",
  flags: { json: jsonFlag },
  async run({ account, io, ctx }) {
    const { networks } = await account.desktops.allowedHardware(ctx);
    await io.printTable(networks.map(networkJson), COLUMNS, networks, "You may use no networks.");
  },
});
