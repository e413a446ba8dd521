import { IsardError } from "../../../src/common/errors";
import { isRunning } from "../../../src/common/states";
import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { showInWindow } from "../../shared/window";
import { classArgument, studentArgument } from "./flags";
import { chooseClass, chooseStudent, studentJson } from "./shared";

export default defineCommand({
  name: "view",
  summary: "Watch a student's screen",
  description: "Opens it in the app, or else in a browser, view-only at first. The student stays connected.",
  arguments: { name: classArgument, student: studentArgument },
  flags: { json: jsonFlag },
  async run(context, { name, student: query }) {
    const classDesktops = await chooseClass(context, name, "typo");
    const desktop = await chooseStudent(context, classDesktops, query, "substring");
    const { id, student, state } = desktop;
    if (!isRunning(desktop)) throw new IsardError("class-desktop-off", { student: student.name, state });
    const route = `/console/${encodeURIComponent(id)}/${encodeURIComponent(student.name)}`;
    await showInWindow(context, route, studentJson(desktop));
  },
});
