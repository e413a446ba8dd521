import { linksCsv, saveLinks } from "../../../src/main/services/classes/links-csv";
import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";
import { acceptBeforePrompt } from "../../shared/choose";
import { classArgument } from "./flags";
import { chooseClass } from "./shared";

export default defineCommand({
  name: "links",
  summary: "Export each student's direct link as CSV",
  description: "Whoever has a link can use that desktop without signing in.",
  arguments: { name: classArgument },
  flags: {
    output: { short: "o", value: "file", help: "Write to this file, private to you", complete: "file", single: true },
    separator: {
      value: "character",
      help: "Excel in Catalan or Spanish expects a semicolon, in English a comma",
      choices: [";", ","],
      default: ";",
    },
    renew: { help: "Make new links; the old ones stop working" },
    yes: yesFlag,
    json: jsonFlag,
  },
  examples: [["isard deployment links networks -o links.csv", "A file to open in Excel"]],
  async run(context, { name }, flags) {
    const { account, io, ctx } = context;
    const { output, separator, renew, yes } = flags;
    const { deployment } = await chooseClass(context, name, renew ? acceptBeforePrompt(context, yes) : "substring");
    const links = await account.classes.links(deployment, { ...ctx, renew, confirmed: yes });
    if (output !== undefined) {
      await saveLinks(output, links, separator);
      io.print(links, `Wrote ${links.length} links to ${output}. Each opens a desktop with no sign-in.`);
    } else if (io.json) io.print(links);
    else io.write(linksCsv(links, separator));
  },
});
