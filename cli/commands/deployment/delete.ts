import type { CommandContext } from "../../context";
import { acceptBeforePrompt } from "../../shared/choose";
import { chooseClass } from "./shared";

interface Flags {
  permanent?: boolean;
  yes?: boolean;
  timeout: number;
}

export async function run(context: CommandContext, query: string | undefined, flags: Flags): Promise<void> {
  const { services, io } = context;
  const classDesktops = await chooseClass(context, query, acceptBeforePrompt(context, flags.yes));
  const classes = await services.classes();
  const options = { permanent: flags.permanent, confirmed: flags.yes, timeoutSeconds: flags.timeout };
  const { permanent } = await io.withProgress((ctx) => classes.delete(classDesktops, { ...ctx, ...options }));
  const { id, name } = classDesktops.deployment;
  io.print({ id, name, permanent }, permanent ? `Deleted "${name}" for good.` : `Moved "${name}" to the trash.`);
}
