import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { plainText } from "../../io/plain-text";
import { labJson } from "../../json/lab";
import { classArgument } from "./flags";

export default defineCommand({
  name: "export",
  summary: "Print a class as a lab file",
  description: "Applying the file changes nothing. With another name and group, it makes next year's class.",
  arguments: { name: classArgument },
  flags: { json: jsonFlag },
  examples: [["isard deployment export networks > networks.yaml", "Keep a class in a file"]],
  async run({ account, io, ctx }, { name }) {
    const { lab, text } = await (await account.loadLabs()).export({ class: { name } }, ctx);
    if (io.json) io.print(labJson(lab));
    else io.write(io.stdout.isTTY ? plainText(text) : text);
  },
});
