import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { classJson } from "../../json/class";
import { classArgument } from "./flags";

export default defineCommand({
  name: "unhide",
  summary: "Show a class in its students' lists",
  arguments: { name: classArgument },
  flags: { json: jsonFlag },
  async run({ account, io, ctx }, { name }) {
    const schoolClass = await account.classes.unhide({ class: { name } }, ctx);
    io.print(classJson(schoolClass), `"${schoolClass.name}" is visible to its students.`);
  },
});
