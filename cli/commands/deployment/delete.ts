import type { Context } from "../../context";
import { acceptBeforePrompt } from "../../shared/choose";
import { chooseClass } from "./shared";

interface Flags {
  permanent?: boolean;
  yes?: boolean;
  timeout: number;
}

export async function run(context: Context, query: string | undefined, flags: Flags): Promise<void> {
  const { services, io } = context;
  const room = await chooseClass(context, query, acceptBeforePrompt(context, flags.yes));
  const classes = await services.classes();
  const options = { permanent: flags.permanent, confirmed: flags.yes, timeoutSeconds: flags.timeout };
  const { permanent } = await io.withProgress((work) => classes.delete(room, { ...work, ...options }));
  const { id, name } = room.deployment;
  io.print({ id, name, permanent }, permanent ? `Deleted "${name}" for good.` : `Moved "${name}" to the trash.`);
}
