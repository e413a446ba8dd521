import type { Named } from "../../../src/main/services/model";
import type { CommandContext } from "../../context";
import type { Column } from "../../io/table";
import { acceptBeforePrompt } from "../../shared/choose";
import { chooseClass } from "./shared";

interface Flags {
  addGroup?: string[];
  addUser?: string[];
  removeGroup?: string[];
  removeUser?: string[];
  yes?: boolean;
}

const COLUMNS: Column<Named & { kind: string }>[] = [
  { header: "Kind", value: ({ kind }) => kind },
  { header: "Name", value: ({ name }) => name },
];

export async function run(context: CommandContext, name: string | undefined, flags: Flags): Promise<void> {
  const { services, io, ctx } = context;
  const groups = { add: flags.addGroup, remove: flags.removeGroup };
  const users = { add: flags.addUser, remove: flags.removeUser };
  const removes = Boolean(groups.remove || users.remove);
  const changes = removes || Boolean(groups.add || users.add);
  const classDesktops = await chooseClass(
    context,
    name,
    removes ? acceptBeforePrompt(context, flags.yes) : changes ? "substring" : "typo",
  );
  const membership = await services.membership();
  const roster = changes
    ? await membership.editRoster(classDesktops, { groups, users }, { ...ctx, confirmed: flags.yes })
    : await membership.roster(classDesktops.deployment, ctx);
  await io.printTable(roster, COLUMNS, [
    ...roster.groups.map((group) => ({ ...group, kind: "group" })),
    ...roster.users.map((user) => ({ ...user, kind: "user" })),
  ]);
}
