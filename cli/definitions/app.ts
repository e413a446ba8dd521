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
    load: () => import("../servers/ui"),
  },
  {
    name: "demo",
    group: "Tools",
    summary: "Run a simulated IsardVDI server",
    description: "Serves a look-alike of IsardVDI to this computer alone, until Ctrl-C. It keeps nothing.",
    options: [
      { flags: "--api <generation>", help: "v3 is IsardVDI 16, v4 is 17", choices: ["v3", "v4"], default: "v4" },
      {
        flags: "--port <number>",
        help: "The port for HTTPS and SSH; a free one if left out",
        number: { min: 0, max: 65535, integer: true },
      },
      {
        flags: "--desktops <count>",
        help: "Start with this many stopped desktops, in place of the sample school",
        number: { min: 0, max: 100_000, integer: true },
      },
    ],
    json: true,
    examples: [
      ["isard demo", "Start it, and see how to sign in"],
      ["isard demo --api v3 --desktops 3 --json", "Start IsardVDI 16 for a script"],
    ],
    load: () => import("../servers/demo"),
  },
];
