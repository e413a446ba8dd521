import type { CategoryItem, CategoryItemKind } from "../../../src/common/category";
import { formatBytes, localTime } from "../../../src/common/formats";
import { type CommandDefinition, defineCommand } from "../../definition";
import { jsonFlag } from "../../flags";
import type { Column } from "../../io/table";
import { categoryItemJson } from "../../json/category";
import { sizeText } from "../../shared/size";
import { queryFlags, toQuery } from "./flags";

function columnsOf(kind: CategoryItemKind): Column<CategoryItem>[] {
  return [
    { header: "Name", value: ({ name }) => name },
    { header: "Owner", value: ({ owner }) => owner.username },
    { header: "Group", value: ({ group }) => group.name },
    ...(kind === "desktop" ? [{ header: "State", value: ({ state }: CategoryItem) => state }] : []),
    { header: "Size", value: sizeText, whole: true },
    {
      header: kind === "trash" ? "Deleted" : "Last used",
      value: ({ lastUsedAt }) => localTime(lastUsedAt),
      whole: true,
    },
  ];
}

function defineList(name: string, kind: CategoryItemKind): CommandDefinition {
  return defineCommand({
    name,
    summary: `List the ${name} of all the category's users`,
    flags: {
      ...queryFlags,
      sort: {
        value: "key",
        help: "The order: largest first, longest unused first, or by a name",
        choices: ["size", "last-used", "name", "owner"],
        default: "size",
      },
      json: jsonFlag,
    },
    async run({ account, io, ctx }, _args, flags) {
      const items = await (await account.loadAdmin()).category.list({ kind, sort: flags.sort, ...toQuery(flags) }, ctx);
      await io.printTable(items.map(categoryItemJson), columnsOf(kind), items, "There are none.");
      const { totalBytes } = await import("../../../src/common/category");
      if (items.length > 1 && !io.json) io.note(`${items.length} in all, ${formatBytes(totalBytes(items))}`);
    },
  });
}

export const lists = [
  defineList("desktops", "desktop"),
  defineList("templates", "template"),
  defineList("classes", "class"),
  defineList("media", "media"),
  defineList("trash", "trash"),
];
