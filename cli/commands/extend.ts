import type { CommandContext } from "../context";
import { reportOne } from "../shared/batch-output";
import { chooseDesktop, desktopJson } from "../shared/desktop";
import { localTime } from "../shared/time";

export async function run(context: CommandContext, name: string | undefined): Promise<void> {
  const { services, io, ctx } = context;
  const desktop = await chooseDesktop(context, name, {
    accept: "typo",
    pickerFilter: ({ shutdownAt }) => shutdownAt !== null,
  });
  const extended = await (await services.desktops()).extend(desktop, ctx);
  reportOne(io, desktop, extended, {
    json: desktopJson,
    text: ({ shutdownAt }) => (shutdownAt ? `now shuts down at ${localTime(shutdownAt)}` : "extended"),
  });
}
