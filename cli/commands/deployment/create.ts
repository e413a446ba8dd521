import type { Template } from "../../../src/main/services/model";
import { requireTeacher } from "../../../src/main/services/roles";
import { TEMPLATE } from "../../../src/main/services/templates/templates";
import type { Context } from "../../context";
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

export async function run(context: Context, name: string, flags: Flags): Promise<void> {
  const { services, io, work } = context;
  const { desktopName, description, group: groups = [], user: users = [] } = flags;
  await requireTeacher(await services.api(), work.signal);
  const roster = await (await services.membership()).resolve({ groups, users }, work);
  const list = async (): Promise<Template[]> => (await services.templates()).list(work);
  const template = await chooseOne(context, flags.template, { kind: TEMPLATE, list, accept: "typo" });

  const wanted = { name, description, desktopName, roster, hardware: hardwareFrom(flags), visible: !flags.hidden };
  const room = await (await services.classes()).create({ ...wanted, templateId: template.id }, work);
  const { deployment } = room;
  if (!flags.wait) {
    io.print(classJson(deployment), `Created "${deployment.name}". The server is making its desktops.`);
    return;
  }
  const desktops = await io.withProgress((each) => room.waitUntilMade({ ...each, timeoutSeconds: flags.timeout }));
  const total = desktops.length;
  io.print(
    { ...classJson(deployment), total, desktops: desktops.map((desktop) => studentJson(desktop)) },
    `Created "${deployment.name}" with ${total} desktops, yours included.`,
  );
}
