import { type CommandDefinition, timeoutOption } from "../definition";

export const viewersCommands: CommandDefinition[] = [
  {
    name: "view",
    group: "Inside a desktop",
    summary: "Open a desktop's screen, starting it if need be",
    description:
      "SPICE needs virt-viewer, which Isard offers to install, and RDP a Remote Desktop client. " +
      "VNC needs nothing: it opens the built-in console, in the app if that is installed, else in your browser. " +
      "A viewer that you name is remembered for that desktop.",
    arguments: [{ usage: "[name]", help: "The desktop's name or id", complete: "desktop" }],
    options: [
      { flags: "--viewer <kind>", help: "The viewer to use", choices: ["spice", "rdp", "vnc"] },
      { flags: "--install", help: "Install virt-viewer if it is missing, without asking" },
      { flags: "--no-install", help: "Never install virt-viewer" },
      timeoutOption("How long to wait for the desktop to start", 120),
    ],
    json: true,
    examples: [
      ["isard view fedora", "Open its screen"],
      ["isard view fedora --viewer vnc", "On a computer without virt-viewer"],
    ],
    load: () => import("../commands/view"),
  },
];
