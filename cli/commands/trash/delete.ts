import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";
import { removedEntryJson } from "../../json/trash";
import { reportOutcomes } from "../../shared/batch-output";
import { toSelection } from "../../shared/selection";
import { trashEntries } from "./flags";

export default defineCommand({
  name: "delete",
  aliases: ["rm"],
  summary: "Delete items in the trash for good",
  arguments: { names: trashEntries },
  flags: { all: { help: "Empty the trash" }, yes: yesFlag, json: jsonFlag },
  async run({ account, io }, { names }, flags) {
    const input = { selection: toSelection(names, flags), confirmed: flags.yes };
    const result = await io.withProgress((ctx) => account.trash.purge(input, ctx));
    await reportOutcomes(io, result, { json: removedEntryJson, text: () => "deleted permanently" });
  },
});
