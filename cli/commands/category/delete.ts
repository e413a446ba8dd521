import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";
import { ownerJson } from "../../json/category";
import { reportOutcomes } from "../../shared/batch-output";
import { categoryDesktops, selectionFlags, toDesktops } from "./flags";

export default defineCommand({
  name: "delete",
  aliases: ["rm"],
  summary: "Move desktops of the category's users to your trash",
  arguments: { names: categoryDesktops },
  flags: { ...selectionFlags, yes: yesFlag, json: jsonFlag },
  examples: [['isard category delete --group "SMX 1A" --unused 180', "Delete what a group has not used for 180 days"]],
  async run({ account, io }, { names }, flags) {
    const input = { ...toDesktops(names, flags), confirmed: flags.yes };
    const { category } = await account.loadAdmin();
    const { permanent, ...result } = await io.withProgress((ctx) => category.delete(input, ctx));
    await reportOutcomes(io, result, {
      json: (_result, desktop) => ({ ...ownerJson(desktop), permanent }),
      text: (_result, { owner }) => `${permanent ? "deleted permanently" : "moved to your trash"} (${owner.username})`,
    });
  },
});
