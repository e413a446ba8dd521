import type { CommandDefinition } from "../definition";

const update: CommandDefinition = {
  name: "update",
  group: "Tools",
  summary: "Update Isard to the latest release",
  description:
    "The single executable replaces itself. The command that came with the app hands over to the app, and an npm install prints the command to run. Other commands look for a release in the background every 6 hours; ISARD_SKIP_UPDATE_CHECK=1 turns that off.",
  options: [
    { flags: "--check", help: "Only say whether there is one" },
    { flags: "--version <X.Y.Z>", help: "Install this release instead, even an older one" },
    { flags: "--base-url <url>", help: "The update server; otherwise ISARD_BASE_URL, or the one built in" },
  ],
  json: true,
  examples: [
    ["isard update --check", "See whether a newer release is out"],
    ["isard update --version 1.2.0", "Go back to an earlier release"],
  ],
  load: () => import("../commands/update"),
};

export const updatesCommands: CommandDefinition[] = [
  update,
  { ...update, name: "self-update", hidden: true },
  {
    name: "update-check",
    hidden: true,
    summary: "Note the latest release, for a later command to announce",
    load: () => import("../commands/update-check"),
  },
];
