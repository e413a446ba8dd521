import type { Template } from "../../../src/main/services/model";
import { requireTeacher } from "../../../src/main/services/roles";
import { TEMPLATE } from "../../../src/main/services/templates/templates";
import type { CommandContext } from "../../context";
import { chooseOne } from "../../shared/choose";
import { type HardwareFlags, hardwareFrom } from "../../shared/hardware";
import { classJson, studentJson } from "./shared";

interface Flags extends HardwareFlags {
  template?: string;
  group?: string[];
  user?: string[];
  desktopName?: string;
  description?: string;
  hidden?: boolean;
  wait?: boolean;
  timeout: number;
}

export async function run(context: CommandContext, name: string, flags: Flags): Promise<void> {
  const { services, io, ctx } = context;
  const { desktopName, description, group: groups = [], user: users = [] } = flags;
  await requireTeacher(await services.api(), ctx.signal);
  const roster = await (await services.membership()).resolve({ groups, users }, ctx);
  const list = async (): Promise<Template[]> => (await services.templates()).list(ctx);
  const template = await chooseOne(context, flags.template, { kind: TEMPLATE, list, accept: "typo" });

  const wanted = { name, description, desktopName, roster, hardware: hardwareFrom(flags), visible: !flags.hidden };
  const classDesktops = await (await services.classes()).create({ ...wanted, templateId: template.id }, ctx);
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
}
