import { localTime } from "../../src/common/formats";
import { defineCommand } from "../definition";
import { jsonFlag } from "../flags";
import { desktopJson } from "../json/desktop";
import { reportOne } from "../shared/batch-output";
import { classFlags, toClassStudents } from "../shared/class-flags";
import { desktopName } from "../shared/desktop-flags";
import { reportClass } from "./deployment/output";

export default defineCommand({
  name: "extend",
  group: "Desktops",
  summary: "Put off a desktop's automatic shutdown",
  arguments: { name: desktopName },
  flags: { ...classFlags, json: jsonFlag },
  async run({ account, io, ctx }, { name }, flags) {
    const students = toClassStudents([name], flags);
    if (students) return reportClass(io, await account.classes.extend(students, ctx), () => "extended");
    const desktop = await account.desktops.extend({ desktop: { name } }, ctx);
    reportOne(io, desktop, desktop, {
      json: desktopJson,
      text: ({ shutdownAt }) => (shutdownAt ? `now shuts down at ${localTime(shutdownAt)}` : "extended"),
    });
  },
});
