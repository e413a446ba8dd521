import type { CommandContext } from "../../context";
import { chooseClass, type PowerFlags, reportClass } from "./shared";

interface Flags extends PowerFlags {
  keepRunning?: boolean;
}

export async function run(context: CommandContext, name: string | undefined, flags: Flags): Promise<void> {
  const { io } = context;
  const classDesktops = await chooseClass(context, name, "substring");
  const options = { keepRunning: flags.keepRunning, wait: flags.wait, timeoutSeconds: flags.timeout };
  const outcomes = await io.withProgress((progress) => classDesktops.hide({ ...progress, ...options }));
  if (!io.json) io.success(`"${classDesktops.deployment.name}" is hidden from its students.`);
  if (io.json || outcomes.length > 0) await reportClass(io, outcomes);
}
