import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { reportOutcomes } from "../../shared/batch-output";
import { chooseEntries } from "./entries";
import { trashEntries } from "./flags";

export default defineCommand({
  name: "restore",
  summary: "Bring deleted items back",
  arguments: { names: trashEntries },
  flags: { all: { help: "Everything in the trash" }, json: jsonFlag },
  async run(context, { names }, { all }) {
    const { account, io } = context;
    const targets = await chooseEntries(context, names, { all, accept: "substring" });
    const trash = account.trash;
    const outcomes = await io.withProgress((ctx) => trash.restore(targets.items, ctx));
    await reportOutcomes(io, targets, outcomes, { json: (_, { kind }) => ({ kind }), text: () => "restored" });
  },
});
