import type { CommandContext } from "../../context";
import { defineCommand } from "../../definition";
import { jsonFlag, yesFlag } from "../../flags";
import { reportOutcomes } from "../../shared/batch-output";
import { groupName } from "./flags";

async function setActive(
  { account, io }: CommandContext,
  name: string | undefined,
  active: boolean,
  confirmed?: boolean,
) {
  const { groups } = await account.loadAdmin();
  const result = await io.withProgress((ctx) => groups.setActive({ group: { name }, active, confirmed }, ctx));
  await reportOutcomes(io, result, { json: () => ({ active }), text: () => (active ? "enabled" : "disabled") });
}

export const disable = defineCommand({
  name: "disable",
  summary: "Disable every user of a group; nothing is deleted",
  description: "Those who have it only as a secondary group are not changed.",
  arguments: { name: groupName },
  flags: { yes: yesFlag, json: jsonFlag },
  run: (context, { name }, { yes }) => setActive(context, name, false, yes),
});

export const enable = defineCommand({
  name: "enable",
  summary: "Enable every user of a group",
  arguments: { name: groupName },
  flags: { json: jsonFlag },
  run: (context, { name }) => setActive(context, name, true),
});
