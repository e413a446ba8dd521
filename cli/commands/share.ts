import { MAX_PORT } from "../../src/common/limits";
import { defineCommand } from "../definition";
import { jsonFlag } from "../flags";
import { webShareJson } from "../json/guests";
import { guestName } from "../remote/flags";

export default defineCommand({
  name: "share",
  group: "Inside a desktop",
  summary: "Give a desktop's web project a public address",
  description:
    "Anybody who has the address can reach the guest's web server. The bastion passes HTTPS through, so the " +
    "certificate is the guest's own.",
  arguments: { name: guestName },
  flags: {
    off: { help: "Stop sharing", conflicts: ["status"] },
    status: { help: "Change nothing; show the address if it is on", conflicts: ["httpPort", "httpsPort"] },
    httpPort: {
      value: "port",
      help: "The guest's port for http:// (80 at first)",
      number: { min: 1, max: MAX_PORT, integer: true },
    },
    httpsPort: {
      value: "port",
      help: "The guest's port for https:// (443 at first)",
      number: { min: 1, max: MAX_PORT, integer: true },
    },
    json: jsonFlag,
  },
  examples: [["isard share fedora --http-port 3000", "Show a development server to the class"]],
  async run({ account, io, ctx }, { name }, { status, off, httpPort, httpsPort }) {
    const change = status ? undefined : { enabled: !off, httpPort, httpsPort };
    const share = await (await account.loadGuests()).shareWeb({ desktop: { name }, change }, ctx);
    const { desktop } = share;
    io.print(webShareJson(share), share.enabled ? share.url : undefined);
    if (io.json) return;
    if (!share.enabled) return void io.note(`"${desktop.name}" is not shared.`);
    io.note(`Anybody with that address reaches port ${share.httpsPort} of "${desktop.name}", which must speak HTTPS.`);
    io.note(`For a plain web server on port ${share.httpPort}: ${share.httpUrl}`);
    if (desktop.state !== "Started") io.warn("The desktop is not running, so nothing answers there yet.");
  },
});
