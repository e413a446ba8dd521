import { defineCommandWithoutAccount } from "../definition";
import { jsonFlag } from "../flags";

export default defineCommandWithoutAccount({
  name: "ui",
  group: "Tools",
  summary: "Use the app in a web browser",
  description:
    "Serves the app's window to this computer alone, until Ctrl-C. The address holds a token that gives access to " +
    "your account: do not share it.",
  flags: {
    open: { negation: "Print the address without opening a browser" },
    demo: { help: "Show a simulated server, and leave your own settings alone" },
    json: jsonFlag,
  },
  examples: [
    ["isard ui", "Open the app in your browser"],
    ["isard ui --demo", "Try it without an account"],
  ],
  async run(context, _args, flags) {
    const { runUi } = await import("../servers/ui");
    await runUi(context, flags);
  },
});
