import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { classJson } from "../../json/class";
import { classArgument, onlyStudentsArgument } from "./flags";
import { reportClass } from "./output";

export default defineCommand({
  name: "unhide",
  summary: "Show a class in its students' lists",
  arguments: { name: classArgument, students: onlyStudentsArgument },
  flags: { json: jsonFlag },
  async run({ account, io, ctx }, { name, students }) {
    if (students.length > 0) {
      const shown = await account.classes.setStudentVisibility({ class: { name }, students, visible: true }, ctx);
      return reportClass(io, shown, () => "visible");
    }
    const schoolClass = await account.classes.unhide({ class: { name } }, ctx);
    io.print(classJson(schoolClass), `"${schoolClass.name}" is visible to its students.`);
  },
});
