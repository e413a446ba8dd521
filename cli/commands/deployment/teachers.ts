import type { CommandContext } from "../../context";
import { chooseClass } from "./shared";

interface Flags {
  add?: string[];
  remove?: string[];
}

export async function run(context: CommandContext, name: string | undefined, { add, remove }: Flags): Promise<void> {
  const { services, io, ctx } = context;
  const changes = Boolean(add || remove);
  const { deployment } = await chooseClass(context, name, changes ? "substring" : "typo");
  const membership = await services.membership();
  const teachers = changes
    ? await membership.editCoTeachers(deployment, { add, remove }, ctx)
    : await membership.coTeachers(deployment, ctx);
  const columns = [{ header: "Name", value: (teacher: { name: string }) => teacher.name }];
  await io.printTable(teachers, columns, teachers, `"${deployment.name}" has no co-teachers.`);
}
