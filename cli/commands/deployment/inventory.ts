import { defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import { identityFlag } from "../../remote/flags";
import { classArgument, studentFilterFlags, toStudentFilter } from "./flags";

export default defineCommand({
  name: "inventory",
  summary: "Print an Ansible inventory of a class",
  description:
    "It has a group for each machine, and needs no other set-up. It works on this computer while you are signed in.",
  arguments: { name: classArgument },
  flags: {
    ...studentFilterFlags,
    start: { help: "Let a connection start a stopped desktop" },
    identity: identityFlag,
    json: jsonFlag,
  },
  examples: [["isard deployment inventory networks > hosts.yaml", "Then: ansible -i hosts.yaml router -m ping"]],
  async run({ account, io, ctx }, { name }, flags) {
    const students = { class: { name }, ...toStudentFilter(flags) };
    const input = { students, start: flags.start === true, identity: flags.identity };
    const { json, yaml } = await (await account.loadGuests()).ansibleInventory(input, ctx);
    io.print(json, yaml.trimEnd());
  },
});
