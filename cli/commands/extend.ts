import { defineCommand } from "../definition";
import { jsonFlag } from "../flags";
import { reportOne } from "../shared/batch-output";
import { chooseDesktop, desktopJson } from "../shared/desktop";
import { desktopName } from "../shared/desktop-flags";
import { localTime } from "../shared/time";

export default defineCommand({
  name: "extend",
  group: "Desktops",
  summary: "Put off a desktop's automatic shutdown",
  arguments: { name: desktopName },
  flags: { json: jsonFlag },
  async run(context, { name }) {
    const { account, io, ctx } = context;
    const desktop = await chooseDesktop(context, name, {
      accept: "typo",
      pickerFilter: ({ shutdownAt }) => shutdownAt !== null,
    });
    const extended = await account.desktops.extend(desktop, ctx);
    reportOne(io, desktop, extended, {
      json: desktopJson,
      text: ({ shutdownAt }) => (shutdownAt ? `now shuts down at ${localTime(shutdownAt)}` : "extended"),
    });
  },
});
