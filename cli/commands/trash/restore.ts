import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { removedEntryJson } from "../../json/trash";
import { reportOutcomes } from "../../shared/batch-output";
import { toSelection } from "../../shared/selection";
import { trashEntries } from "./flags";

export default defineCommand({
  name: "restore",
  summary: "Bring deleted items back",
  arguments: { names: trashEntries },
  flags: { all: { help: "Everything in the trash" }, json: jsonFlag },
  async run({ account, io }, { names }, flags) {
    const result = await io.withProgress((ctx) => account.trash.restore({ selection: toSelection(names, flags) }, ctx));
    await reportOutcomes(io, result, { json: removedEntryJson, text: () => "restored" });
  },
});
