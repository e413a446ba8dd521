import { MAX_PORT } from "../../src/common/limits";
import { defineCommandWithoutAccount } from "../definition";
import { jsonFlag } from "../flags";

export default defineCommandWithoutAccount({
  name: "demo",
  group: "Tools",
  summary: "Run a simulated IsardVDI server",
  description: "Serves a look-alike of IsardVDI to this computer alone, until Ctrl-C. It keeps nothing.",
  flags: {
    api: { value: "generation", help: "v3 is IsardVDI 16, v4 is 17", choices: ["v3", "v4"], default: "v4" },
    port: {
      value: "number",
      help: "The port for HTTPS and SSH; a free one if left out",
      number: { min: 0, max: MAX_PORT, integer: true },
    },
    desktops: {
      value: "count",
      help: "Start with this many stopped desktops, in place of the sample school",
      number: { min: 0, max: 100000, integer: true },
    },
    json: jsonFlag,
  },
  examples: [
    ["isard demo", "Start it, and see how to sign in"],
    ["isard demo --api v3 --desktops 3 --json", "Start IsardVDI 16 for a script"],
  ],
  async run(context, _args, flags) {
    const { runDemo } = await import("../servers/demo");
    await runDemo(context, flags);
  },
});
