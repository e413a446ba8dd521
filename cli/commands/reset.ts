import { defineCommand } from "../definition";
import { jsonFlag, timeoutFlag, yesFlag } from "../flags";
import { reportOne } from "../shared/batch-output";
import { acceptBeforePrompt } from "../shared/choose";
import { chooseDesktop, NEW_STATE } from "../shared/desktop";
import { desktopName } from "../shared/desktop-flags";

export default defineCommand({
  name: "reset",
  group: "Desktops",
  summary: "Throw a desktop's disk away, and make it again from its template",
  arguments: { name: desktopName },
  flags: { yes: yesFlag, timeout: timeoutFlag(120), json: jsonFlag },
  async run(context, { name }, flags) {
    const { account, io } = context;
    const desktop = await chooseDesktop(context, name, { accept: acceptBeforePrompt(context, flags.yes) });
    const remover = account.desktopRemover;
    const options = { confirmed: flags.yes, timeoutSeconds: flags.timeout };
    const remade = await io.withProgress((ctx) => remover.reset(desktop, { ...ctx, ...options }));
    reportOne(io, desktop, remade, { ...NEW_STATE, text: () => "reset to its template" });
  },
});
