import { NAME_LENGTH } from "../../../src/common/limits";
import type { Template } from "../../../src/common/model";
import { requireTeacher } from "../../../src/main/services/roles";
import { TEMPLATE } from "../../../src/main/services/templates/templates";
import { defineCommand } from "../../definition";
import { descriptionFlag, jsonFlag, timeoutFlag } from "../../flags";
import { chooseOne } from "../../shared/choose";
import { hardwareFlags } from "../../shared/desktop-flags";
import { hardwareFrom } from "../../shared/hardware";
import { classJson, studentJson } from "./shared";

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
    const { desktopName, description, group: groups = [], user: users = [] } = flags;
    await requireTeacher(account.api, ctx.signal);
    const roster = await account.membership.resolve({ groups, users }, ctx);
    const list = async (): Promise<Template[]> => account.templates.list(ctx);
    const template = await chooseOne(context, flags.template, { kind: TEMPLATE, list, accept: "typo" });

    const wanted = { name, description, desktopName, roster, hardware: hardwareFrom(flags), visible: !flags.hidden };
    const classDesktops = await account.classes.create({ ...wanted, templateId: template.id }, ctx);
    const { deployment } = classDesktops;
    if (!flags.wait) {
      io.print(classJson(deployment), `Created "${deployment.name}". The server is making its desktops.`);
      return;
    }
    const desktops = await io.withProgress((each) =>
      classDesktops.waitUntilMade({ ...each, timeoutSeconds: flags.timeout }),
    );
    const total = desktops.length;
    io.print(
      { ...classJson(deployment), total, desktops: desktops.map((desktop) => studentJson(desktop)) },
      `Created "${deployment.name}" with ${total} desktops, yours included.`,
    );
  },
});
