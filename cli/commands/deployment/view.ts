import { desktopTitle } from "../../../src/common/names/students";
import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { studentJson } from "../../json/class";
import { showInWindow } from "../../shared/window";
import { classArgument, studentArgument, studentFilterFlags, toStudentFilter } from "./flags";

export default defineCommand({
  name: "view",
  summary: "Watch a student's screen",
  description: "Opens it in the app, or else in a browser, view-only at first. The student stays connected.",
  arguments: { name: classArgument, student: studentArgument },
  flags: { ...studentFilterFlags, json: jsonFlag },
  async run(context, { name, student }, flags) {
    const { schoolClass, desktop } = await context.account.classes.runningDesktop(
      { class: { name }, ...toStudentFilter(flags, student) },
      context.ctx,
    );
    const route = `/console/${encodeURIComponent(desktop.id)}/${encodeURIComponent(desktopTitle(schoolClass, desktop))}`;
    await showInWindow(context, route, studentJson(desktop));
  },
});
