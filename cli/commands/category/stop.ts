import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";
import { ownerJson } from "../../json/category";
import { reportOutcomes } from "../../shared/batch-output";
import { categoryDesktops, selectionFlags, toDesktops } from "./flags";

export default defineCommand({
  name: "stop",
  summary: "Shut down desktops of the category's users",
  arguments: { names: categoryDesktops },
  flags: { ...selectionFlags, force: { help: "Cut the power; unsaved work is lost" }, yes: yesFlag, json: jsonFlag },
  async run({ account, io }, { names }, flags) {
    const input = { ...toDesktops(names, flags), force: flags.force, confirmed: flags.yes };
    const { category } = await account.loadAdmin();
    await reportOutcomes(io, await io.withProgress((ctx) => category.stop(input, ctx)), {
      json: (_result, desktop) => ownerJson(desktop),
      text: (_result, { owner }) => `${flags.force ? "powered off" : "shutting down"} (${owner.username})`,
    });
  },
});
