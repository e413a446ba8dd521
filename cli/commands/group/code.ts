import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";
import { groupName } from "./flags";

export default defineCommand({
  name: "code",
  summary: "Print a group's registration code, and make one if it has none",
  description: "A new SAML or LDAP user types the code at their first sign-in, and joins the group with its role.",
  arguments: { name: groupName },
  flags: {
    role: {
      value: "role",
      help: "The role that the code gives; a teacher's is advanced",
      choices: ["user", "advanced", "manager"],
      default: "user",
    },
    renew: { help: "Replace the code; the old one stops working" },
    off: { help: "Turn the code off", conflicts: ["renew"] },
    yes: yesFlag,
    json: jsonFlag,
  },
  async run({ account, io, ctx }, { name }, { role, renew, off, yes }) {
    const change = off ? "off" : renew ? "renew" : undefined;
    const { groups } = await account.loadAdmin();
    const { group, code } = await groups.code({ group: { name }, role, change, confirmed: yes }, ctx);
    io.print({ id: group.id, name: group.name, role, code }, code ?? `${group.name}: the code is off`);
  },
});
