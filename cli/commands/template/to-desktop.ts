import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";
import { desktopJson } from "../../json/desktop";
import { reportOne } from "../../shared/batch-output";
import { templateArgument } from "./flags";

export default defineCommand({
  name: "to-desktop",
  summary: "Turn a template of yours back into a desktop",
  description: "Nothing made from it may remain, not even in the trash. That includes the desktop that it was made of.",
  arguments: { template: templateArgument },
  flags: {
    name: { short: "n", value: "name", help: "The desktop's name; left out, the template's", single: true },
    yes: yesFlag,
    json: jsonFlag,
  },
  async run({ account, io, ctx }, { template }, { name, yes }) {
    const desktop = await account.templates.convertToDesktop(
      { template: { name: template }, name, confirmed: yes },
      ctx,
    );
    reportOne(io, desktop, desktop, { json: desktopJson, text: () => "now a desktop" });
    if (!io.json && desktop.state === "Maintenance") io.note("It can start once the server has moved its disk.");
  },
});
