import type { Context } from "../context";
import { reportOne } from "../shared/batch-output";
import { chooseDesktop, desktopJson } from "../shared/desktop";
import { localTime } from "../shared/time";

export async function run(context: Context, name: string | undefined): Promise<void> {
  const { services, io, work } = context;
  const desktop = await chooseDesktop(context, name, {
    accept: "typo",
    suits: ({ shutdownAt }) => shutdownAt !== null,
  });
  const extended = await (await services.desktops()).extend(desktop, work);
  reportOne(io, desktop, extended, {
    json: desktopJson,
    text: ({ shutdownAt }) => (shutdownAt ? `now shuts down at ${localTime(shutdownAt)}` : "extended"),
  });
}
