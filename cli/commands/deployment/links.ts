import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";
import { classArgument } from "./flags";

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
  async run({ account, io, ctx }, { name }, { output, separator, renew, yes }) {
    const { links, csv } = await account.classes.links(
      { class: { name }, output, separator, renew, confirmed: yes },
      ctx,
    );
    if (output !== undefined)
      io.print(links, `Wrote ${links.length} links to ${output}. Each opens a desktop with no sign-in.`);
    else if (io.json) io.print(links);
    else io.write(csv);
  },
});
