import { IsardError } from "../../src/common/errors";
import { defineCommand } from "../definition";
import { jsonFlag } from "../flags";

export default defineCommand({
  name: "dash",
  group: "Desktops",
  summary: "Watch and control desktops and classes, full screen",
  description:
    "A live dashboard for the terminal. Single keys filter the list, show details, start, stop, view and open a " +
    "shell. Press ? for the keys, and q to quit.",
  flags: { json: { ...jsonFlag, hidden: true } },
  async run(context) {
    const { io, services } = context;
    if (
      io.json ||
      !io.mayAsk ||
      !io.stdin.isTTY ||
      !io.stdout.isTTY ||
      services.frontEnd.environment.env.TERM === "dumb"
    ) {
      throw new IsardError("usage", {
        problem: "The dashboard needs an interactive terminal.",
        hint: `Use \`isard list --watch${io.json ? " --json" : ""}\` instead.`,
      });
    }
    return (await import("../dash/run")).runDashboard(context);
  },
});
