import { defineCommand } from "../definition";
import { jsonFlag, yesFlag } from "../flags";
import { directLinkJson } from "../json/desktop-links";
import { desktopName } from "../shared/desktop-flags";

const WARNING =
  "Whoever has the link can start the desktop and use it without signing in. Its RDP viewers also give them the " +
  "guest's password. It does not expire.";

export default defineCommand({
  name: "link",
  group: "Desktops",
  summary: "Print a desktop's direct link, which opens it with no sign-in",
  description: `The link is made the first time, and then stays the same. ${WARNING}`,
  arguments: { name: desktopName },
  flags: {
    off: { help: "Turn the link off", conflicts: ["renew", "status"] },
    renew: { help: "Make a new link; the old one stops working", conflicts: ["status"] },
    status: { help: "Change nothing; print the link if there is one" },
    yes: yesFlag,
    json: jsonFlag,
  },
  examples: [
    ["isard link fedora", "Get a link for a classmate"],
    ["isard link fedora --off", "End their access"],
  ],
  async run({ account, io, ctx }, { name }, { off, renew, status, yes }) {
    const links = await account.loadDirectLinks();
    const action = off ? links.turnOff : renew ? links.renew : status ? links.read : links.turnOn;
    const input = { desktop: { name }, confirmed: yes };
    const link = await action(input, ctx);
    io.print(directLinkJson(link), link.url ?? undefined);
    if (!io.json)
      io.note(link.url ? `${WARNING} End it with --off.` : `"${link.desktop.name}" has no direct link now.`);
  },
});
