import { NAME_LENGTH } from "../../../src/common/limits";
import { formatText } from "../../../src/common/messages/format";
import { defineCommand } from "../../definition";
import { descriptionFlag, jsonFlag, timeoutFlag, yesFlag } from "../../flags";
import { classJson, classWithDesktopsJson } from "../../json/class";
import { hardwareFlags } from "../../shared/desktop-flags";
import { hardwareFrom } from "../../shared/hardware";
import { fromFileFlag, studentsFromFile } from "./from-file";

export default defineCommand({
  name: "create",
  summary: "Make a class: a desktop for each student, from one template",
  description: "You get a desktop in it too. The server makes the desktops in the background.",
  arguments: {
    name: { usage: "<name>", help: `The class's name, ${NAME_LENGTH.min} to ${NAME_LENGTH.max} characters` },
  },
  flags: {
    template: {
      short: "t",
      value: "name",
      help: "The template; left out, pick from a list",
      complete: "template",
      single: true,
    },
    group: { short: "g", value: "name", help: "A group of students; repeatable", repeatable: true },
    user: { short: "u", value: "name", help: "A student, by user name or name; repeatable", repeatable: true },
    fromFile: fromFileFlag,
    yes: { ...yesFlag, help: "Go on without the rows of --from-file that match nobody or several people" },
    desktopName: {
      value: "name",
      help: "What students see their desktop called; by default, the class's name",
      single: true,
    },
    description: descriptionFlag,
    hidden: { help: "Keep it out of students' lists until `isard deployment unhide`" },
    ...hardwareFlags,
    wait: { short: "w", help: "Wait until the desktops are made" },
    timeout: timeoutFlag(600),
    json: jsonFlag,
  },
  examples: [["isard deployment create 'Networks 1A' -t debian -g 'SMX 1A' --wait", "A desktop for a whole group"]],
  async run(context, { name }, flags) {
    const { account, io, ctx } = context;
    const users = [...(flags.user ?? []), ...(await studentsFromFile(context, flags)).ids];
    const { desktopName, description, group: groups = [] } = flags;
    const input = { name, description, desktopName, roster: { groups, users }, hardware: hardwareFrom(flags) };
    const schoolClass = await account.classes.create(
      { ...input, template: { name: flags.template }, visible: !flags.hidden },
      ctx,
    );
    if (!flags.wait)
      return io.print(classJson(schoolClass), `Created "${schoolClass.name}". The server is making its desktops.`);
    const wait = { class: { id: schoolClass.id }, timeoutSeconds: flags.timeout };
    const desktops = await io.withProgress((each) => account.classes.waitUntilCreated(wait, each));
    const total = desktops.length;
    io.print(
      classWithDesktopsJson({ ...schoolClass, total }, desktops),
      formatText('Created "{name}" with {total, plural, one {# desktop} other {# desktops}}, yours included.', {
        name: schoolClass.name,
        total,
      }),
    );
  },
});
