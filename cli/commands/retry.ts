import { defineCommand } from "../definition";
import { jsonFlag, timeoutFlag } from "../flags";
import { reportOne } from "../shared/batch-output";
import { chooseDesktop, NEW_STATE } from "../shared/desktop";
import { desktopName } from "../shared/desktop-flags";

export default defineCommand({
  name: "retry",
  group: "Desktops",
  summary: "Have the server check a Failed desktop again",
  arguments: { name: desktopName },
  flags: { timeout: timeoutFlag(120), json: jsonFlag },
  async run(context, { name }, flags) {
    const { account, io } = context;
    const desktop = await chooseDesktop(context, name, {
      accept: "typo",
      pickerFilter: ({ state }) => state === "Failed",
    });
    const desktops = account.desktops;
    const checked = await io.withProgress((ctx) => desktops.retry(desktop, { ...ctx, timeoutSeconds: flags.timeout }));
    reportOne(io, desktop, checked, NEW_STATE);
  },
});
