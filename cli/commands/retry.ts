import { defineCommand } from "../definition";
import { jsonFlag, timeoutFlag } from "../flags";
import { reportOne } from "../shared/batch-output";
import { classFlags, toDesktopRef } from "../shared/class-flags";
import { NEW_STATE } from "../shared/desktop";
import { desktopName } from "../shared/desktop-flags";

export default defineCommand({
  name: "retry",
  group: "Desktops",
  summary: "Have the server check a Failed desktop again",
  arguments: { name: desktopName },
  flags: { timeout: timeoutFlag(120), ...classFlags, json: jsonFlag },
  async run({ account, io }, { name }, flags) {
    const input = { desktop: toDesktopRef(name, flags), timeoutSeconds: flags.timeout };
    const desktop = await io.withProgress((ctx) => account.desktops.retry(input, ctx));
    reportOne(io, desktop, desktop, NEW_STATE);
  },
});
