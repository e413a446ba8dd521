import type { CommandDefinition } from "../definition";

export const appCommands: CommandDefinition[] = [
  {
    name: "ui",
    group: "Tools",
    summary: "Use the app in a web browser",
    description:
      "Serves the app's window to this computer alone, until Ctrl-C. " +
      "The address holds a token that gives access to your account: do not share it.",
    options: [
      { flags: "--no-open", help: "Print the address without opening a browser" },
      { flags: "--demo", help: "Show a simulated server, and leave your own settings alone" },
    ],
    json: true,
    examples: [
      ["isard ui", "Open the app in your browser"],
      ["isard ui --demo", "Try it without an account"],
    ],
    load: () => import("../serving/ui"),
  },
];
