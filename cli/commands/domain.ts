import { defineCommand } from "../definition";
import { jsonFlag } from "../flags";
import { customDomainsJson } from "../json/desktop-links";
import { guestName } from "../remote/flags";

export default defineCommand({
  name: "domain",
  group: "Inside a desktop",
  summary: "List, add or remove the custom domains of a shared web project",
  description:
    "First point the domain's CNAME record at the name that this command prints. The administrator decides who may " +
    "set custom domains.",
  arguments: { name: guestName },
  flags: {
    add: { value: "domain", help: "A domain to add; repeatable", repeatable: true },
    remove: { value: "domain", help: "A domain to remove; repeatable", repeatable: true },
    json: jsonFlag,
  },
  examples: [["isard domain fedora --add shop.example.org", "Serve the project at your own domain"]],
  async run({ account, io, ctx }, { name }, { add, remove }) {
    const { customDomains } = await (await account.loadGuests()).loadBastionSettings();
    const found = await customDomains({ desktop: { name }, add, remove }, ctx);
    const { desktop, domains, cname, allowed, shared } = found;
    io.print(customDomainsJson(found), domains.length > 0 ? domains.join("\n") : undefined);
    if (io.json) return;
    if (domains.length === 0) io.note(`"${desktop.name}" has no custom domains.`);
    io.note(allowed ? `A domain's CNAME record must point to ${cname}` : "This server does not let you set any.");
    if (domains.length > 0 && !shared) io.warn("Nothing answers there until you run `isard share`.");
  },
});
