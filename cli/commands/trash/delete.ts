import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";
import { reportOutcomes } from "../../shared/batch-output";
import { acceptBeforePrompt } from "../../shared/choose";
import { chooseEntries } from "./entries";
import { trashEntries } from "./flags";

export default defineCommand({
  name: "delete",
  aliases: ["rm"],
  summary: "Delete items in the trash for good",
  arguments: { names: trashEntries },
  flags: { all: { help: "Empty the trash" }, yes: yesFlag, json: jsonFlag },
  async run(context, { names }, { all, yes }) {
    const { account, io } = context;
    const targets = await chooseEntries(context, names, { all, accept: acceptBeforePrompt(context, yes) });
    const trash = account.trash;
    const outcomes = await io.withProgress((ctx) => trash.purge(targets.items, { ...ctx, confirmed: yes }));
    await reportOutcomes(io, targets, outcomes, {
      json: (_, { kind }) => ({ kind }),
      text: () => "deleted permanently",
    });
  },
});
