import type { Template } from "../../../src/common/model";
import { defineCommand } from "../../definition";
import { filterFlag, jsonFlag } from "../../flags";
import type { Column } from "../../io/table";
import { templateJson } from "../../json/template";
import { showHardwareFlag } from "../../shared/desktop-flags";
import { hardwareView } from "../../shared/hardware";

const COLUMNS: Column<Template>[] = [
  { header: "Name", value: ({ name }) => name },
  { header: "Owner", value: ({ owned, ownerName }) => (owned ? "you" : ownerName) },
  { header: "Category", value: ({ category }) => category?.name },
  { header: "Description", value: ({ description }) => description || null },
];
const ENABLED: Column<Template> = { header: "Enabled", value: ({ enabled }) => (enabled ? "yes" : "no") };

export default defineCommand({
  name: "list",
  aliases: ["ls"],
  summary: "List the templates that you can create desktops from",
  flags: {
    category: { short: "c", value: "id", help: "Only those of this category, by id or name", single: true },
    hardware: showHardwareFlag,
    filter: filterFlag,
    all: { help: "Include your disabled templates" },
    json: jsonFlag,
  },
  async run({ account, io, ctx }, _args, flags) {
    const { all, filter, category } = flags;
    const templates = await account.templates.list({ all, filter, category }, ctx);
    const hardware = flags.hardware
      ? hardwareView(io, await account.templates.listSettings({ templates }, ctx))
      : undefined;
    await io.printTable(
      templates.map((template) => ({ ...templateJson(template), ...hardware?.json(template) })),
      [...COLUMNS, ...(all ? [ENABLED] : []), ...(hardware?.columns ?? [])],
      templates,
      filter || category !== undefined ? "No template matches." : "No template is shared with you.",
    );
  },
});
