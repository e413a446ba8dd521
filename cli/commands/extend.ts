import { localTime } from "../../src/common/formats";
import { defineCommand } from "../definition";
import { jsonFlag } from "../flags";
import { desktopJson } from "../json/desktop";
import { reportOne } from "../shared/batch-output";
import { desktopName } from "../shared/desktop-flags";

export default defineCommand({
  name: "extend",
  group: "Desktops",
  summary: "Put off a desktop's automatic shutdown",
  arguments: { name: desktopName },
  flags: { json: jsonFlag },
  async run({ account, io, ctx }, { name }) {
    const desktop = await account.desktops.extend({ desktop: { name } }, ctx);
    reportOne(io, desktop, desktop, {
      json: desktopJson,
      text: ({ shutdownAt }) => (shutdownAt ? `now shuts down at ${localTime(shutdownAt)}` : "extended"),
    });
  },
});
