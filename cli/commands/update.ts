import type { UpdateReport } from "../../src/main/services";
import { defineCommandWithoutAccount } from "../definition";
import { jsonFlag } from "../flags";
import { updateJson } from "../json/version";

export default defineCommandWithoutAccount({
  name: "update",
  group: "Tools",
  summary: "Update Isard to the latest release",
  description:
    "The single executable replaces itself. The command that came with the app hands over to the app, and an npm " +
    "install prints the command to run. Other commands look for a release in the background every 6 hours; " +
    "ISARD_SKIP_UPDATE_CHECK=1 turns that off.",
  flags: {
    check: { help: "Only say whether there is one" },
    version: { value: "X.Y.Z", help: "Install this release instead, even an older one", single: true },
    baseUrl: { value: "url", help: "The update server; otherwise ISARD_BASE_URL, or the one built in" },
    json: jsonFlag,
  },
  examples: [
    ["isard update --check", "See whether a newer release is out"],
    ["isard update --version 1.2.0", "Go back to an earlier release"],
  ],
  async run({ services, io }, _args, request) {
    const updater = await services.loadUpdater();
    const report = await io.withProgress((ctx) => updater.update(request, ctx));
    io.print(updateJson(report), updateText(report));
  },
});

export function updateText({ outcome, current, version, command }: UpdateReport): string {
  return {
    "up-to-date": `isard ${current} is up to date.`,
    available: `isard ${version} is available; this is ${current}.`,
    installed: `Installed isard ${version} in place of ${current}.`,
    "handed-over": `Isard Desktop is fetching ${version}, and will offer to restart. This command is updated with it.`,
    manual: `To install isard ${version}, run:\n${command}`,
  }[outcome];
}
