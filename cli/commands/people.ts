import type { CommandContext } from "../context";

export async function run(
  { services, io, ctx }: CommandContext,
  text: string | undefined,
  flags: { groups?: boolean; users?: boolean },
): Promise<void> {
  const people = await services.people();
  const [groups, users] = await Promise.all([
    flags.users ? [] : people.find("groups", text ?? "", ctx),
    flags.groups ? [] : people.find("users", text ?? "", ctx),
  ]);
  const rows = [
    ...groups.map(({ id, name }) => ({ id, name, username: null, kind: "group" })),
    ...users.map(({ id, name, username }) => ({ id, name, username, kind: "user" })),
  ];
  await io.printTable(
    rows,
    [
      { header: "Name", value: ({ name }) => name },
      { header: "Kind", value: ({ kind }) => kind },
      { header: "User name", value: ({ username }) => username },
      { header: "Id", value: ({ id }) => id, whole: true },
    ],
    rows,
    "Nobody was found.",
  );
}
