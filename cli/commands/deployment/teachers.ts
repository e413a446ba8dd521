import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { classArgument } from "./flags";

export default defineCommand({
  name: "teachers",
  summary: "Show or change a class's co-teachers",
  description: "A co-teacher may do everything but delete the class and change its co-teachers.",
  arguments: { name: classArgument },
  flags: {
    add: { value: "name", help: "Add a co-teacher; repeatable", repeatable: true },
    remove: { value: "name", help: "Remove a co-teacher; repeatable", repeatable: true },
    json: jsonFlag,
  },
  async run({ account, io, ctx }, { name }, { add, remove }) {
    const { schoolClass, teachers } = await account.classes.coTeachers({ class: { name }, add, remove }, ctx);
    const columns = [{ header: "Name", value: (teacher: { name: string }) => teacher.name }];
    await io.printTable(teachers, columns, teachers, `"${schoolClass.name}" has no co-teachers.`);
  },
});
