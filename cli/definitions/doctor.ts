import type { CommandDefinition } from "../definition";

export const doctorCommands: CommandDefinition[] = [
  {
    name: "doctor",
    group: "Tools",
    summary: "Check your setup, and say how to fix what is wrong",
    description:
      "Checks the server, its generation and certificate, the proxy, the clock, your session, the viewer, ssh, the " +
      "bastion and PATH. It signs nobody in and installs nothing. The exit code is 1 if a check fails; a warning leaves it 0.",
    json: true,
    examples: [
      ["isard doctor", "Check the current profile"],
      ["isard doctor --debug", "Also show each request, for a bug report"],
    ],
    load: () => import("../commands/doctor"),
  },
];
