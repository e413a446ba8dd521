import { defineCommand } from "../definition";
import { jsonFlag, timeoutFlag, yesFlag } from "../flags";
import { reportOne } from "../shared/batch-output";
import { NEW_STATE } from "../shared/desktop";
import { desktopName } from "../shared/desktop-flags";

export default defineCommand({
  name: "reset",
  group: "Desktops",
  summary: "Throw a desktop's disk away, and make it again from its template",
  arguments: { name: desktopName },
  flags: { yes: yesFlag, timeout: timeoutFlag(120), json: jsonFlag },
  async run({ account, io }, { name }, flags) {
    const input = { desktop: { name }, confirmed: flags.yes, timeoutSeconds: flags.timeout };
    const desktop = await io.withProgress((ctx) => account.desktops.reset(input, ctx));
    reportOne(io, desktop, desktop, { ...NEW_STATE, text: () => "reset to its template" });
  },
});
